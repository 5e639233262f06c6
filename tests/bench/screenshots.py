"""Pictures of the web page: screenshots.py README_PICTURE FOLDER, with each view in the folder."""

import sys

from browser import Browser


def main(picture, folder):
    browser = Browser()
    browser.tell("Emulation.setScrollbarsHidden", hidden=True)
    for name, size in [("phone", (390, 1500)), ("desktop", (1280, 720))]:
        browser.resize(*size)
        browser.open().until(lambda: browser.all("#more svg"))
        if name == "desktop":
            browser.driver.save_screenshot(picture)
        for view in ["State", "Table", "Book", "Log", "Constant"]:
            browser.go(view).driver.save_screenshot(f"{folder}/{name}-{view.lower()}.png")
    browser.driver.quit()


if __name__ == "__main__":
    main(*sys.argv[1:])
