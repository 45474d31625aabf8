import type { Job, Report } from "./messages";

/** Below this size a job is over before its progress could be read, and sooner than a new worker would start. */
const SLOW_BYTES = 500_000;

function isSlow({ source }: Job): boolean {
  return source instanceof File && source.size >= SLOW_BYTES;
}

/** Runs jobs in a worker, and reports only on the latest. */
export class Examiner {
  readonly #onReport: (report: Report, job: Job) => void;
  #worker: Worker | undefined;
  #running: Job | undefined;
  #latest: Job | undefined;

  constructor(onReport: (report: Report, job: Job) => void) {
    this.#onReport = onReport;
  }

  submit(job: Job): void {
    this.#latest = job;
    if (isSlow(job)) this.#onReport({ busy: "Reading" }, job);
    if (this.#running && isSlow(this.#running)) this.#stop();
    if (!this.#running) this.#run(job);
  }

  #run(job: Job): void {
    this.#running = job;
    this.#worker ??= this.#start();
    this.#worker.postMessage(job);
  }

  #start(): Worker {
    const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<Report>) => this.#receive(data);
    worker.onerror = () => {
      this.#stop();
      const message = "Reading stopped unexpectedly. Try again, or reload the page.";
      this.#onReport({ problem: { message } }, this.#latest!);
    };
    return worker;
  }

  #stop(): void {
    if (this.#worker) this.#worker.onmessage = null;
    this.#worker?.terminate();
    this.#worker = this.#running = undefined;
  }

  #receive(report: Report): void {
    const job = this.#running!;
    if (!report.busy) this.#running = undefined;
    if (job !== this.#latest) {
      if (!report.busy) this.#run(this.#latest!);
    } else if (!report.busy || isSlow(job)) {
      this.#onReport(report, job);
    }
  }
}
