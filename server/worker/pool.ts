import { Cancelled } from '../../engine/support/budget.js';
import type { JobRequest } from './job.js';
import { Thread, type JobListener } from './thread.js';

const MAX_THREADS = 4;
/** Background jobs leave the other threads to what the user asked for. */
const MAX_BACKGROUND_THREADS = 2;
/** After this long without work, all threads but one give their memory back. */
const IDLE_MS = 30_000;

export interface PoolOptions extends JobListener {
  readonly signal?: AbortSignal;
  /** Nobody is waiting for this job. It yields to other jobs, and to newer background jobs. */
  readonly background?: boolean;
}

interface Ticket {
  readonly request: JobRequest;
  readonly options: PoolOptions;
  readonly resolve: (value: unknown) => void;
  readonly reject: (error: unknown) => void;
  thread?: Thread;
}

/** Worker threads, started as they are needed and replaced when they die. */
export class WorkerPool {
  private threads: Thread[] = [];
  private readonly waiting = new Set<Ticket>();
  private readonly running = new Set<Ticket>();
  private readonly idleTimer = setTimeout(() => this.shrink(), IDLE_MS).unref();

  constructor(private readonly script: string | URL) {}

  /** Starts a thread ahead of its first job. */
  warmUp(): void {
    if (this.threads.length === 0) this.threads.push(new Thread(this.script));
  }

  /** Rejects with `Cancelled` as soon as the signal fires, so that no result outlives its cancellation. */
  run(request: JobRequest, options: PoolOptions = {}): Promise<unknown> {
    const { signal } = options;
    if (signal?.aborted) return Promise.reject(new Cancelled('Cancelled.'));
    let cancel: () => void;
    return new Promise((resolve, reject) => {
      const ticket: Ticket = { request, options, resolve, reject };
      cancel = () => this.cancel(ticket);
      signal?.addEventListener('abort', cancel);
      this.waiting.add(ticket);
      this.dispatch();
    }).finally(() => signal?.removeEventListener('abort', cancel));
  }

  dispose(): void {
    for (const ticket of [...this.waiting, ...this.running]) this.cancel(ticket);
    for (const thread of this.threads.splice(0)) thread.terminate();
  }

  private cancel(ticket: Ticket): void {
    this.waiting.delete(ticket);
    if (this.running.delete(ticket)) ticket.thread?.cancel();
    ticket.reject(new Cancelled('Cancelled.'));
  }

  private dispatch(): void {
    this.threads = this.threads.filter((thread) => thread.isAlive);
    // A thread that is stopping is worth the wait: its code is compiled, and a new one's is not.
    let soonFree = this.threads.filter((thread) => thread.isStopping).length;
    for (const ticket of this.startable()) {
      const idle = this.threads.find((thread) => thread.isIdle);
      if (idle) this.start(ticket, idle);
      else if (soonFree > 0) soonFree--;
      else if (this.threads.length < MAX_THREADS) this.start(ticket, this.addThread());
    }
  }

  private startable(): Ticket[] {
    const inBackground = ({ options }: Ticket): boolean => options.background === true;
    const room = MAX_BACKGROUND_THREADS - [...this.running].filter(inBackground).length;
    const waiting = [...this.waiting];
    return [...waiting.filter((t) => !inBackground(t)), ...waiting.filter(inBackground).reverse().slice(0, room)];
  }

  private addThread(): Thread {
    const thread = new Thread(this.script);
    this.threads.push(thread);
    return thread;
  }

  private start(ticket: Ticket, thread: Thread): void {
    this.waiting.delete(ticket);
    this.running.add(ticket);
    ticket.thread = thread;
    void thread
      .run(ticket.request, ticket.options)
      .then(ticket.resolve, ticket.reject)
      .finally(() => {
        this.running.delete(ticket);
        this.idleTimer.refresh();
        this.dispatch();
      });
  }

  private shrink(): void {
    for (const thread of this.threads.filter(({ isIdle }) => isIdle).slice(1)) thread.terminate();
  }
}
