// A command as a line, as words and flags, and as the page's address.

/** Words as a shell would part them. An open quote runs to the end. */
export function split(line: string): string[] {
  const words = line.match(/(?:"(?:\\.|[^"])*"?|'[^']*'?|\\.|[^\s"'])+/gs) ?? [];
  const unquoted = (_: string, double?: string, single?: string, escaped?: string) =>
    double?.replace(/\\(["\\$`])/g, "$1") ?? single ?? escaped ?? "";
  return words.map((word) => word.replace(/"((?:\\.|[^"])*)"?|'([^']*)'?|\\(.)/gs, unquoted));
}

/** Double quotes where they are safe, since Windows knows no others. */
function quoted(word: string): string {
  if (/^[\p{L}\p{N}_.,:=/@%+°-]+$/u.test(word)) return word;
  return /["$`\\!]/.test(word) ? `'${word.replaceAll("'", `'\\''`)}'` : `"${word}"`;
}

export function joined(args: string[]): string {
  return args.map(quoted).join(" ");
}

export interface Flag {
  /** As written: --model, or -o. */
  name: string;
  /** Undefined for a switch. */
  value: string | undefined;
}

const SWITCHES = ["--decimal-comma", "--fragment", "--glance", "--help", "-h"];
const SHORT_NAMES: Record<string, string> = { "--output": "-o", "--format": "-f" };

export class Command {
  readonly name: string;
  readonly words: string[] = [];
  readonly flags: Flag[] = [];

  constructor(readonly args: string[]) {
    const rest = args.slice(1);
    this.name = args[0]?.toLowerCase() ?? "";
    for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
      const [, written, attached] = /^(--[^=]+|-[a-z])=?(.+)?$/is.exec(arg) ?? [];
      if (written === undefined) {
        this.words.push(arg);
        continue;
      }
      const name = written.toLowerCase().replaceAll("_", "-");
      const bare = SWITCHES.includes(name) || rest[0]?.startsWith("--");
      const value = attached ?? (bare ? undefined : rest.shift());
      this.flags.push({ name: SHORT_NAMES[name] ?? name, value });
    }
  }

  flag(name: string): string | undefined {
    const found = this.flags.find((flag) => flag.name === name);
    return found && (found.value ?? "yes");
  }

  get asksForHelp(): boolean {
    return this.flags.some(({ name }) => name === "--help" || name === "-h");
  }

  /** The arguments of the flags that pass a test. */
  flagArgs(keep: (flag: Flag) => boolean): string[] {
    const args = ({ name, value }: Flag) => (value === undefined ? [name] : [name, value]);
    return this.flags.filter(keep).flatMap(args);
  }

  /** The format that it names, by name or by extension; a book's -o is only a folder. */
  get format(): string | undefined {
    const extension = this.name === "book" ? undefined : /\.(\w+)$/.exec(this.flag("-o") ?? "");
    return (this.flag("-f") ?? extension?.[1])?.toLowerCase();
  }

  /** The same command with other flags in place of its -o and -f. */
  writing(output: string[]): string[] {
    const others = this.flagArgs(({ name }) => name !== "-o" && name !== "-f");
    return [this.name, ...this.words, ...others, ...output];
  }
}

/** What a view keeps in the address after its command. */
export type Extras = Partial<Record<"book" | "chart", string>>;

export function addressOf(args: string[], extras: Extras): string {
  const pairs = Object.entries(extras).map(([key, text]) => `&${key}=${encodeURIComponent(text)}`);
  return `#${encodeURIComponent(joined(args))}${pairs.join("")}`;
}

/** A per cent sign that begins no escape, as in x=97%, stands for itself. */
function decoded(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
    const bytes = Uint8Array.from(escapes.slice(1).split("%"), (pair) => parseInt(pair, 16));
    return new TextDecoder().decode(bytes);
  });
}

export function readLine(line: string): string[] {
  const args = split(line.replaceAll("\0", ""));
  return args[0] === "steamtab" ? args.slice(1) : args;
}

export function readAddress(hash: string): { args: string[]; extras: Extras } {
  const [line = "", ...pairs] = hash.slice(1).split(/&(?=(?:book|chart)=)/);
  const entries = pairs.map((pair) => [pair.split("=")[0], decoded(pair.replace(/^\w+=/, ""))]);
  return { args: readLine(decoded(line)), extras: Object.fromEntries(entries) as Extras };
}
