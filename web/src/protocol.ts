// What the page and its worker say to each other.

export type Bytes = Uint8Array<ArrayBuffer>;
export type Files = Map<string, Bytes>;

/** A file that a command wrote. Standard output has no name. */
export interface Output {
  name: string;
  bytes: Bytes;
}

export interface Outcome {
  /** The program's exit status: 0 or 1 if it did its work. */
  status: number;
  outputs: Output[];
  /** Its standard error, a message to a line. */
  messages: string[];
}

export interface Progress {
  stage: string;
  fraction: number;
}

export type Order = { module: WebAssembly.Module; fonts: Files } | { args: string[]; files: Files };
export type Report = { progress: Progress } | { outcome: Outcome };

export function failure(message: string): Outcome {
  return { status: 3, outputs: [], messages: [message] };
}
