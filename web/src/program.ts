// The program, off the main thread.

import type { Code } from "./assets";
import { failure, type Files, type Order, type Outcome } from "./protocol";
import type { Progress, Report } from "./protocol";

export class Stopped extends Error {}

interface Waiter {
  resolve: (outcome: Outcome) => void;
  reject: (reason: Stopped) => void;
}

export class Program {
  onProgress: (progress: Progress) => void = () => undefined;
  private worker: Promise<Worker> | undefined;
  private waiting: Waiter[] = [];

  constructor(
    private readonly code: Promise<Code>,
    private readonly fonts: () => Promise<Files>,
  ) {}

  /** Commands are run in the order of their asking. */
  run(args: string[], files: Files = new Map()): Promise<Outcome> {
    this.worker ??= this.start();
    const worker = this.worker;
    return new Promise((resolve, reject) => {
      this.waiting.push({ resolve, reject });
      worker
        .then((started) => started.postMessage({ args, files } satisfies Order))
        .catch((error: unknown) => this.fail(String(error)));
    });
  }

  /** Whatever is running or waiting is rejected with Stopped. */
  stop(): void {
    if (this.waiting.length) for (const waiter of this.discard()) waiter.reject(new Stopped());
  }

  private discard(): Waiter[] {
    void this.worker?.then(
      (worker) => worker.terminate(),
      () => undefined,
    );
    this.worker = undefined;
    const waiters = this.waiting;
    this.waiting = [];
    return waiters;
  }

  private fail(cause: string): void {
    const message = `the browser could not run the program (${cause}); try a newer one`;
    for (const waiter of this.discard()) waiter.resolve(failure(message));
  }

  private async start(): Promise<Worker> {
    // A worker that has been discarded may still speak, and keeps its own list to speak to.
    const waiting = this.waiting;
    const [{ module, worker: source }, fonts] = await Promise.all([this.code, this.fonts()]);
    const worker = new Worker(source);
    worker.onmessage = ({ data }: MessageEvent<Report>) => {
      if (waiting !== this.waiting) return;
      if ("progress" in data) this.onProgress(data.progress);
      else waiting.shift()?.resolve(data.outcome);
    };
    worker.onerror = (event) => this.fail(event.message);
    worker.postMessage({ module, fonts } satisfies Order);
    return worker;
  }
}

export function textOf(outcome: Outcome): string {
  return new TextDecoder().decode(outcome.outputs[0]?.bytes);
}
