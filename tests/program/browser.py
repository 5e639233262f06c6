"""The page in headless Chromium, used as a visitor uses it."""

import json
import os
import shutil
import time
from pathlib import Path
from urllib.parse import quote

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.ui import Select, WebDriverWait

ROOT = Path(__file__).resolve().parents[2]
PAGE = Path(os.environ.get("STEAMTAB_PAGE", ROOT / "build-web/steamtab.html"))
QUIET = ["--headless", "--no-sandbox", "--disable-gpu", "--disable-quic", "--no-first-run",
         "--disable-background-networking", "--disable-component-update", "--disable-sync",
         "--disable-dev-shm-usage"]


class Browser:
    def __init__(self):
        options = webdriver.ChromeOptions()
        options.binary_location = shutil.which("chromium")
        # As little memory for the program as a phone may have: 256 MB, in pages of 64 kB.
        for flag in [*QUIET, "--js-flags=--wasm-max-mem-pages=4096"]:
            options.add_argument(flag)
        options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
        service = Service(shutil.which("chromedriver"))
        self.driver = webdriver.Chrome(service=service, options=options)
        self.driver.set_script_timeout(120)
        self.run = self.driver.execute_script
        self.resize(1366, 900)

    def tell(self, command, **parameters):
        return self.driver.execute_cdp_cmd(command, parameters)

    def resize(self, width, height):
        self.tell("Emulation.setDeviceMetricsOverride", width=width, height=height,
                  deviceScaleFactor=1, mobile=width < 600)

    def open(self, command="", address=None, wait=True):
        self.driver.get("about:blank")
        self.driver.get(address or f"{PAGE.as_uri()}#{quote(command, safe='')}")
        return self.settle() if wait else self

    def until(self, condition):
        patience = float(os.environ.get("STEAMTAB_PATIENCE", 120))
        return WebDriverWait(self.driver, patience, 0.02).until(lambda _: condition())

    def settle(self):
        self.until(lambda: self.find("#answer").get_attribute("aria-busy") == "false")
        return self

    def find(self, selector):
        return self.driver.find_element(By.CSS_SELECTOR, selector)

    def all(self, selector):
        return self.driver.find_elements(By.CSS_SELECTOR, selector)

    def text(self, selector="#result"):
        """Its words, whether they are HTML or the text that lies over a typeset page."""
        return " ".join(
            self.run(
                """
            const walker = document.createTreeWalker(arguments[0], NodeFilter.SHOW_TEXT);
            const parts = [];
            while (walker.nextNode()) parts.push(walker.currentNode.data);
            return parts.join(" ")""",
                self.find(selector),
            ).split()
        )

    @property
    def command(self):
        return self.find("#command").get_property("value")

    def field(self, label):
        found = self.driver.find_element(By.XPATH, f'//label[@for][normalize-space()="{label}"]')
        return self.driver.find_element(By.ID, found.get_attribute("for"))

    def warning(self, label):
        return self.text(f"#{self.field(label).get_attribute('id')}-warning")

    def value(self, label):
        return self.field(label).get_property("value")

    def red(self):
        """The labels of the fields that are marked as wrong."""
        return self.run("return [...document.querySelectorAll('[aria-invalid=true]')]"
                        ".map((control) => control.labels[0].textContent)")

    def give(self, label, path):
        self.field(label).send_keys(str(Path(path).resolve()))
        time.sleep(0.3)
        return self.settle()

    def message(self, label):
        return self.text(f"#{self.field(label).get_attribute('id')}-message")

    def type(self, label, text, wait=True):
        self.field(label).send_keys(Keys.CONTROL, "a", Keys.NULL, Keys.DELETE, text)
        return self.settle() if wait else self

    def paste(self, label, text):
        self.run("arguments[0].value = arguments[1];"
                 "arguments[0].dispatchEvent(new Event('input', {bubbles: true}))",
                 self.field(label), text)
        return self.settle()

    def choose(self, label, value):
        Select(self.field(label)).select_by_value(value)
        return self.settle()

    def press(self, words):
        path = f'//*[self::button or self::a or self::summary][normalize-space()="{words}"]'
        self.until(lambda: self.driver.find_elements(By.XPATH, path))[0].click()
        return self

    def go(self, view):
        self.press(view)
        self.until(lambda: [link.text for link in self.all("nav [aria-current]")] == [view])
        return self.settle()

    def saved(self, words, name):
        """Presses a button, and returns the bytes of the file that it saves."""
        self.tell("Browser.setDownloadBehavior", behavior="allow", downloadPath=str(Path.cwd()))
        self.press(words).until(lambda: Path(name).exists() and Path(name).stat().st_size)
        time.sleep(0.05)
        data = Path(name).read_bytes()
        Path(name).unlink()
        return data

    def requests(self):
        events = [json.loads(entry["message"])["message"]
                  for entry in self.driver.get_log("performance")]
        return [event["params"]["request"]["url"] for event in events
                if event["method"] == "Network.requestWillBeSent"]

    def errors(self):
        return [entry["message"] for entry in self.driver.get_log("browser")
                if entry["level"] == "SEVERE"]
