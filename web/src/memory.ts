// What the page remembers of its user from one visit to the next: units and language.

const REMEMBERED = ["--units", "--language"];

export function remember(flag: string, value: string): void {
  // A browser may forbid storage; the page then simply forgets.
  try {
    if (REMEMBERED.includes(flag)) localStorage.setItem(`steamtab${flag}`, value);
  } catch {
    return;
  }
}

/** Those of the flags that have a remembered value, each with it. */
export function recalled(flags: string[]): string[] {
  try {
    return flags.flatMap((flag) => {
      const value = localStorage.getItem(`steamtab${flag}`);
      return value ? [flag, value] : [];
    });
  } catch {
    return [];
  }
}
