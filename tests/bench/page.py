"""How soon the web page answers: medians, from a keystroke or from opening to the next frame."""

import os
import tempfile
import time
from statistics import median

from browser import Browser

WATCH = """
    window.shown = () => new Promise((resolve) => {
        const observer = new MutationObserver(() => {
            if (!document.querySelector("#answer[aria-busy=false] #result > *")) return;
            observer.disconnect();
            const placed = performance.now();
            requestAnimationFrame(() => setTimeout(() => resolve([placed, performance.now()])));
        });
        observer.observe(document, {subtree: true, attributeFilter: ["aria-busy"]});
    });
    window.first = shown();"""
ENTER = """
    const line = document.getElementById("command"), answer = shown(), start = performance.now();
    line.value = arguments[0];
    line.form.requestSubmit();
    return answer.then((times) => times.map((time) => time - start));"""
PAUSE = "return new Promise((resolve) => setTimeout(resolve, 700))"


def report(name, times):
    placed, painted = (median(column) for column in zip(*times))
    print(f"{name:32} {placed:7.0f} ms in the page {painted:7.0f} ms on the screen")


def main():
    openings = []
    for _ in range(5):
        browser = Browser()
        browser.tell("Page.addScriptToEvaluateOnNewDocument", source=WATCH)
        openings.append(browser.open(wait=False).run("return first"))
        if len(openings) < 5:
            browser.driver.quit()
    report("The first answer", openings)
    for name, command, count in [
        ("A state", "state p=10bar t={}C", 15),
        ("A page of 40 rows by 13 columns", "table saturated --t 5:200:5 --title {} -o t.svg", 9),
        ("A Mollier chart", "chart mollier --title {} -o c.svg", 5),
        ("The book modern-si", "book modern-si --altitude {}m -f svg", 3),
    ]:
        times = []
        for i in range(count):
            browser.run(PAUSE)
            times.append(browser.run(ENTER, command.format(300 + i)))
        report(name, times)
    os.chdir(tempfile.mkdtemp())
    browser.open("book goodenough")
    seconds = []
    for _ in range(3):
        start = time.perf_counter()
        browser.saved("Save as PDF", "goodenough.pdf")
        seconds.append(time.perf_counter() - start)
    print(f"{'goodenough saved as a PDF':32} {1e3 * median(seconds):7.0f} ms")
    browser.driver.quit()


if __name__ == "__main__":
    main()
