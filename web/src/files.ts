// Files coming in from the user's machine, and going back to it.

import { zipSync } from "fflate";
import { make } from "./dom";
import { Field } from "./field";
import type { Bytes, Files, Output } from "./protocol";

const LARGEST_FILE = 100 * 2 ** 20;

/** A chooser that also takes what is dropped on it. `taken` gets all the files of one choice. */
export class FileField extends Field<HTMLInputElement> {
  constructor(
    label: string,
    hint: string,
    private readonly taken: (files: Files) => void,
  ) {
    super(make("input", { type: "file" }), label, hint);
    this.control.addEventListener("input", (event) => event.stopPropagation());
    this.control.addEventListener("change", () => void this.take(this.control.files));
  }

  async take(chosen: FileList | null | undefined): Promise<void> {
    const files: Files = new Map();
    for (const file of [...(chosen ?? [])]) {
      if (file.size > LARGEST_FILE) {
        this.complain(`${file.name} is larger than this page's limit of 100 MB; divide it`);
        return;
      }
      try {
        files.set(file.name, new Uint8Array(await file.arrayBuffer()));
      } catch {
        this.complain(`cannot read ${file.name}; choose a file, and not a folder`);
        return;
      }
    }
    // The same file may be chosen again once it has been changed.
    this.control.value = "";
    if (files.size) this.taken(files);
  }
}

/** For editing: UTF-16 by its mark, or UTF-8, or else Windows-1252, as the program reads them. */
export function decodedText(bytes: Bytes): string {
  const mark = ((bytes[0] ?? 0) << 8) | (bytes[1] ?? 0);
  const encoding = mark === 0xfffe ? "utf-16le" : mark === 0xfeff ? "utf-16be" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

export function baseName(path: string): string {
  return path.replace(/^.*\//s, "");
}

/** One output is saved as itself, and several in a ZIP file named `stem`. */
export function save(outputs: Output[], stem: string): void {
  const entries = outputs.map(({ name, bytes }) => [baseName(name) || stem, bytes] as const);
  const [name, bytes] =
    entries.length === 1 && entries[0]
      ? entries[0]
      : [`${stem}.zip`, zipSync(Object.fromEntries(entries), { level: 1 }) as Bytes];
  const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
