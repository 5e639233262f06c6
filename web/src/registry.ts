// The program's registries, from `steamtab list`.

import { type Program, textOf } from "./program";

interface Named {
  name: string;
  about: string;
}

interface Rows {
  books: Named & { model: string };
  charts: Named & { title: string; keys: string };
  columns: Named & { unit: string; label: string; kinds: string; symbol: string };
  constants: Named & { value: string; unit: string };
  formats: Named & { extension: string; commands: string };
  grids: { name: string; keys: string; example: string };
  kinds: Named & { title: string };
  languages: Named;
  models: Named & { title: string; substance: string; units: string; usual: string };
  papers: Named;
  properties: Named & { label: string };
  styles: Named;
  systems: Named & { title: string };
}

export class Registry {
  private readonly lists = new Map<string, Promise<unknown>>();

  constructor(private readonly program: Program) {}

  /** Empty if the flags are bad; the view's own command then tells why. */
  list<What extends keyof Rows>(what: What, flags: string[] = []): Promise<Rows[What][]> {
    const args = ["list", what, "-f", "json", ...flags];
    const key = JSON.stringify(args);
    const rows =
      this.lists.get(key) ??
      this.program.run(args).then((done): unknown => (done.status ? [] : JSON.parse(textOf(done))));
    this.lists.set(key, rows);
    return rows as Promise<Rows[What][]>;
  }
}

/** "the IFC Formulation of 1967", to stand alone. */
export function modelTitle({ title }: Rows["models"]): string {
  return title.replace(/^the /, "").replace(/^./, (letter) => letter.toUpperCase());
}

/** Whether a name is in one of the program's lists, which have commas between them. */
export function among(name: string, list: string): boolean {
  return list.split(/,\s*/).includes(name);
}
