// What tools/page.py has packed into the page: the program, the worker and the fonts.

import type { Bytes, Files } from "./protocol";

async function unpacked(script: Element): Promise<Bytes> {
  const binary = atob(script.textContent);
  const packed = new Uint8Array(binary.length);
  for (let i = 0; i < binary.length; i++) packed[i] = binary.charCodeAt(i);
  const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

async function assets(kind: string): Promise<Files> {
  const scripts = [...document.querySelectorAll<HTMLElement>(`script[data-kind="${kind}"]`)];
  const entries = scripts.map(async (at) => [at.dataset.name ?? "", await unpacked(at)] as const);
  return new Map(await Promise.all(entries));
}

export interface Code {
  module: WebAssembly.Module;
  worker: string;
}

export async function loadCode(): Promise<Code> {
  const files = await assets("code");
  const file = (name: string) => files.get(name) ?? new Uint8Array();
  return {
    module: await WebAssembly.compile(file("steamtab.wasm")),
    worker: URL.createObjectURL(new Blob([file("worker.js")], { type: "text/javascript" })),
  };
}

/** The books' faces serve the page too: CharisSIL-Bold.ttf is the bold of the family CharisSIL. */
export async function loadFonts(): Promise<Files> {
  const fonts = await assets("font");
  for (const [name, bytes] of fonts) {
    const style = name.includes("Italic") ? "italic" : "normal";
    const weight = name.includes("Bold") ? "bold" : "normal";
    document.fonts.add(new FontFace(name.replace(/[-.].*/, ""), bytes, { style, weight }));
  }
  return fonts;
}
