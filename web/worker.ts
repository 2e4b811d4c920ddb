// Runs the C code, on files in memory. Its first message is the WebAssembly module; then requests.
import type { Report, Request } from "./protocol";

interface Engine {
  ccall(name: string, result: "boolean", types: string[], values: unknown[]): boolean;
  FS: {
    mkdir(path: string): void;
    chdir(path: string): void;
    writeFile(path: string, contents: Uint8Array): void;
    readFile(path: string): Uint8Array<ArrayBuffer>;
    unlink(path: string): void;
  };
}

/** From Emscripten's script, which pack_page.py puts before this one. */
declare function createEngine(settings: {
  instantiateWasm(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): object;
}): Promise<Engine>;

async function start(module: WebAssembly.Module): Promise<Engine> {
  const engine = await createEngine({
    instantiateWasm(imports, done) {
      WebAssembly.instantiate(module, imports).then(done, reportError);
      return {};
    },
  });
  engine.FS.mkdir("/project");
  engine.FS.chdir("/project");
  return engine;
}

function isSpan(value: unknown): value is { start: number; size: number } {
  return typeof value === "object" && value !== null && "start" in value;
}

function answer(engine: Engine, { task, words, chinese, changedFiles }: Request): void {
  for (const [name, contents] of changedFiles) {
    if (contents) engine.FS.writeFile(name, contents);
    else engine.FS.unlink(name);
  }
  const lines = words.map((word) => `${word}\n`).join("");
  if (!engine.ccall("bridge_call", "boolean", ["string", "string", "boolean"], [task, lines, chinese])) {
    throw new Error("no room for the report");
  }
  const json = new TextDecoder().decode(engine.FS.readFile("/tmp/report.json"));
  const bytes = engine.FS.readFile("/tmp/report.bin");
  const report = JSON.parse(json, (_key, value: unknown) =>
    isSpan(value) ? bytes.subarray(value.start, value.start + value.size) : value,
  ) as Report;
  postMessage(report, { transfer: [bytes.buffer] });
}

onmessage = (first: MessageEvent<WebAssembly.Module>) => {
  const started = start(first.data);
  onmessage = ({ data }: MessageEvent<Request>) => {
    started.then((engine) => answer(engine, data)).catch(reportError);
  };
};
