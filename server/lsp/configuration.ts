import { isDeepStrictEqual } from 'node:util';
import { DidChangeConfigurationNotification, Emitter, MessageType, type Connection } from 'vscode-languageserver';
import { parseOptions } from '../../engine/synthesis/options.js';
import { fieldsOf, readSettings, type Settings } from '../diagnostics/settings.js';
import { messageOf } from '../worker/failure.js';
import type { Client } from './client.js';
import { tell } from './messages.js';
import { within } from './within.js';

const SECTION = 'apt';
/** The first diagnostics wait this long for a client to send its settings. */
const PATIENCE_MS = 1000;

/** The user's settings, whether the client offers them, pushes them or passes them at the start. */
export class Configuration {
  private readonly changed = new Emitter<void>();
  readonly onDidChange = this.changed.event;
  private refusedTarget?: string;
  current: Settings;
  /** Settles when the settings have first arrived. */
  ready: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly connection: Connection,
    private readonly client: Client,
    private readonly initial: unknown,
  ) {
    this.current = this.vetted(readSettings(initial));
    connection.onDidChangeConfiguration(({ settings }) => {
      const pushed = fieldsOf(settings)[SECTION];
      if (pushed === undefined) void this.pull();
      else this.adopt(pushed);
    });
  }

  /** For the `initialized` notification, before which a server may not send requests. */
  start(): void {
    if (this.client.capabilities.workspace?.didChangeConfiguration?.dynamicRegistration) {
      this.connection.client.register(DidChangeConfigurationNotification.type, { section: SECTION }).catch(() => {});
    }
    this.ready = within(PATIENCE_MS, this.pull());
  }

  private async pull(): Promise<void> {
    if (!this.client.capabilities.workspace?.configuration) return;
    try {
      this.adopt((await this.connection.workspace.getConfiguration(SECTION)) ?? this.initial);
    } catch {
      this.connection.console.warn('The client did not send its settings; the previous ones stay.');
    }
  }

  private adopt(section: unknown): void {
    const settings = this.vetted(readSettings(section));
    if (isDeepStrictEqual(settings, this.current)) return;
    this.current = settings;
    this.changed.fire();
  }

  /** A target that names no options is ignored, and the user is told why, once. */
  private vetted(settings: Settings): Settings {
    try {
      parseOptions(settings.target);
      return settings;
    } catch (error) {
      const message = `The setting apt.synthesis.target is ignored. ${messageOf(error)}`;
      if (settings.target !== this.refusedTarget) tell(this.connection, MessageType.Warning, message);
      this.refusedTarget = settings.target;
      return { ...settings, target: '' };
    }
  }
}
