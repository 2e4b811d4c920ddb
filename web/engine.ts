// Has the worker run one task at a time, and gives up those that nobody waits for any more.
import { unpack } from "./dom";
import { chinese, say } from "./language";
import type { Report, Request, Task } from "./protocol";

export type Files = ReadonlyMap<string, Uint8Array>;

/** Most jobs end sooner than a new worker would start, so one that is given up gets this long. */
const GRACE_MS = 60;

let code: { script: string; module: WebAssembly.Module } | undefined;
let running: { worker: Worker; files: Files } | undefined;
let queue: Promise<unknown> = Promise.resolve();

async function start(): Promise<NonNullable<typeof running>> {
  code ??= {
    script: URL.createObjectURL(await unpack("packed-worker").blob()),
    module: await WebAssembly.compile(await unpack("packed-wasm").arrayBuffer()),
  };
  const worker = new Worker(code.script);
  worker.postMessage(code.module);
  return { worker, files: new Map() };
}

function stop(): void {
  running?.worker.terminate();
  running = undefined;
}

function differences(before: Files, now: Files): Request["changedFiles"] {
  const names = [...before.keys(), ...now.keys()].filter((name) => before.get(name) !== now.get(name));
  return new Map(names.map((name) => [name, now.get(name)]));
}

function failure(cause: string): Report {
  const text = say(
    `The browser could not finish this job (${cause}). It may need more memory than a page gets; try the command.`,
    `浏览器没能完成这次取模（${cause}）。所需内存可能超出了网页的限额，请改用命令行。`,
  );
  return { error: { severity: "error", setting: "", text }, remarks: [] };
}

async function send(task: Task, words: string[], files: Files, signal?: AbortSignal): Promise<Report> {
  running ??= await start();
  signal?.throwIfAborted();
  const { worker } = running;
  const request: Request = { task, words, chinese, changedFiles: differences(running.files, files) };
  running.files = files;

  const report = await new Promise<Report>((resolve) => {
    const watch = setInterval(() => {
      if (signal?.aborted) giveUp("replaced");
    }, GRACE_MS);
    function finish(answer: Report): void {
      clearInterval(watch);
      resolve(answer);
    }
    function giveUp(cause: string): void {
      stop();
      finish(failure(cause));
    }
    worker.onmessage = ({ data }: MessageEvent<Report>) => finish(data);
    worker.onerror = (event) => {
      event.preventDefault();
      giveUp(event.message);
    };
    worker.postMessage(request);
  });
  signal?.throwIfAborted();
  return report;
}

/** Rejects only if `signal` is aborted, or the browser cannot run the C code at all. */
export function call(task: Task, words: string[], files: Files = new Map(), signal?: AbortSignal): Promise<Report> {
  const report = queue.then(() => send(task, words, files, signal));
  queue = report.catch(() => undefined);
  return report;
}
