// Runs one command after another, each in a new instance of the program.

import { ConsoleStdout, File, OpenFile, PreopenDirectory, WASI } from "@bjorn3/browser_wasi_shim";
import { type Bytes, failure, type Files, type Order, type Outcome } from "./protocol";
import type { Output, Report } from "./protocol";

const MOST_OUTPUT = 256 * 2 ** 20;
const REPORT_INTERVAL_MS = 100;
const IDLE_MS = 50;

class TooLarge extends Error {}

type Runner = (args: string[], files: Files) => Outcome;

let setup: { module: WebAssembly.Module; fonts: Files } | undefined;
/** Made while the worker is idle, since that takes as long as a short command. */
let ready: Runner | undefined;
let idle: number | undefined;

function report(message: Report, transfer: Transferable[] = []): void {
  postMessage(message, { transfer });
}

function joined(chunks: Uint8Array[]): Bytes {
  const whole = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}

function folder(path: string, files: Files): PreopenDirectory {
  const entries = [...files].map(([name, bytes]) => {
    // The constructor would copy the bytes, and the fonts are megabytes.
    const file = new File([], { readonly: true });
    file.data = bytes;
    return [name, file] as const;
  });
  return new PreopenDirectory(path, new Map(entries));
}

/** The functions of src/system/browser/host.h. */
function host(memory: () => ArrayBuffer, outputs: Output[]): WebAssembly.ModuleImports {
  const read = (at: number, length: number) => new Uint8Array(memory(), at, length).slice();
  const text = (at: number, length: number) => new TextDecoder().decode(read(at, length));
  let name = "";
  let chunks: Bytes[] = [];
  let total = 0;
  let due = performance.now() + REPORT_INTERVAL_MS;
  return {
    host_open(at: number, length: number) {
      name = text(at, length);
      chunks = [];
    },
    host_write(at: number, length: number) {
      total += length;
      if (total > MOST_OUTPUT) throw new TooLarge();
      chunks.push(read(at, length));
    },
    host_close() {
      outputs.push({ name, bytes: joined(chunks) });
    },
    host_progress(at: number, length: number, fraction: number) {
      if (performance.now() < due) return;
      due = performance.now() + REPORT_INTERVAL_MS;
      report({ progress: { stage: text(at, length), fraction } });
    },
  };
}

function instantiate(module: WebAssembly.Module, fonts: Files): Runner {
  const outputs: Output[] = [];
  const errors: Uint8Array[] = [];
  const stderr = new ConsoleStdout((bytes) => errors.push(bytes.slice()));
  const descriptors = [new OpenFile(new File([])), stderr, stderr];
  const wasi = new WASI([], [], [...descriptors, folder("/fonts", fonts)], { debug: false });
  const memory = () => wasi.inst.exports.memory.buffer;
  // The shim counts the arguments in UTF-16, and then writes them in UTF-8.
  const args_sizes_get = (count: number, size: number) => {
    const view = new DataView(memory());
    view.setUint32(count, wasi.args.length, true);
    view.setUint32(size, new TextEncoder().encode(wasi.args.join(" ")).length + 1, true);
    return 0;
  };
  const instance = new WebAssembly.Instance(module, {
    wasi_snapshot_preview1: { ...wasi.wasiImport, args_sizes_get },
    host: host(memory, outputs),
  });
  return (args, files) => {
    wasi.args = ["steamtab", ...args];
    wasi.fds.push(folder(".", files));
    const status = wasi.start(instance as unknown as Parameters<WASI["start"]>[0]);
    const lines = new TextDecoder().decode(joined(errors)).split(/^steamtab: /m);
    const messages = lines.map((line) => line.trimEnd()).filter(Boolean);
    return { status, outputs: status < 2 ? outputs : [], messages };
  };
}

function explained(error: unknown): Outcome {
  const cure = "use a coarser grid, or run the command in the installed program";
  if (error instanceof TooLarge)
    return failure(`the output is larger than this page's limit of 256 MB; ${cure}`);
  if (error instanceof RangeError) return failure(`out of memory; ${cure}`);
  return failure(`the program stopped unexpectedly (${String(error)}); ${cure}`);
}

function prepare(): void {
  try {
    ready = setup && instantiate(setup.module, setup.fonts);
  } catch {
    // The next command will try again, and tell why it cannot.
  }
}

onmessage = ({ data }: MessageEvent<Order>) => {
  if ("module" in data) {
    setup = data;
    return;
  }
  if (!setup) return;
  let outcome: Outcome;
  try {
    outcome = (ready ?? instantiate(setup.module, setup.fonts))(data.args, data.files);
  } catch (error) {
    outcome = explained(error);
  }
  const buffers = outcome.outputs.map((output) => output.bytes.buffer);
  report({ outcome }, buffers);
  ready = undefined;
  clearTimeout(idle);
  idle = setTimeout(prepare, IDLE_MS);
};
