import type { Connection, WorkDoneProgressServerReporter } from 'vscode-languageserver';
import { withoutLinks } from './messages.js';

/** Work that ends sooner is not worth a flicker in the status bar. */
const QUIET_MS = 400;

export interface Activity {
  report(message: string): void;
  end(): void;
}

interface Entry {
  readonly title: string;
  readonly cancel: () => void;
  message?: string;
  bar?: WorkDoneProgressServerReporter;
}

/** Shows long work to the user, who may cancel it. */
export class Progress {
  private readonly entries = new Set<Entry>();

  constructor(private readonly connection: Connection) {}

  begin(title: string, cancel: () => void): Activity {
    const entry: Entry = { title, cancel };
    // A client that refuses to show progress still gets the result.
    const timer = setTimeout(() => this.show(entry).catch(() => {}), QUIET_MS);
    this.entries.add(entry);
    return {
      report: (message) => {
        entry.message = message;
        entry.bar?.report(message);
      },
      end: () => {
        clearTimeout(timer);
        this.entries.delete(entry);
        entry.bar?.done();
      },
    };
  }

  cancelAll(): void {
    for (const { cancel } of [...this.entries]) cancel();
  }

  private async show(entry: Entry): Promise<void> {
    const bar = await this.connection.window.createWorkDoneProgress();
    bar.begin(withoutLinks(entry.title), undefined, entry.message, true);
    bar.token.onCancellationRequested(entry.cancel);
    if (this.entries.has(entry)) entry.bar = bar;
    else bar.done();
  }
}
