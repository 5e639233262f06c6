"""Pictures of the web page: screenshots.py README_PICTURE FOLDER, with each view in the folder."""

import sys

from browser import Browser


def main(picture, folder):
    browser = Browser()
    browser.tell("Emulation.setScrollbarsHidden", hidden=True)
    for name, size in [("phone", (390, 780)), ("desktop", (1280, 720))]:
        for theme in ("dark", "light"):
            browser.resize(*size)
            browser.tell("Emulation.setEmulatedMedia",
                         features=[{"name": "prefers-color-scheme", "value": theme}])
            browser.open().until(lambda: browser.all("#more svg"))
            browser.driver.save_screenshot(picture)
            for view in ["State", "Table", "Book", "Cycle", "Log", "Proof", "Errata", "Calculator",
                         "Command"]:
                browser.go(view).driver.save_screenshot(
                    f"{folder}/{name}-{theme}-{view.lower()}.png")
    browser.driver.quit()


if __name__ == "__main__":
    main(*sys.argv[1:])
