"""A page as a user handles it."""

from urllib.parse import parse_qsl, urlsplit

# Pairs of texts in a chart that overlap, and texts that leave the chart.
MISPLACED_IN = """plot => {
  const frame = plot.getBoundingClientRect();
  // A chart below the fold is redrawn for its new size a moment later.
  const fitted = ['width', 'height'].every(size => plot.layout?.[size] === Math.floor(frame[size]));
  if (frame.top >= innerHeight && !fitted) return [];
  const texts = [...plot.querySelectorAll('text')].filter(text => text.textContent)
    .map(text => ({name: text.textContent, box: text.getBoundingClientRect()}));
  const outside = texts.filter(({box}) => box.left < frame.left - 1 || box.right > frame.right + 1
    || box.top < frame.top - 2 || box.bottom > frame.bottom + 1).map(({name}) => `${name} is clipped`);
  const meet = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1
    && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 2;
  return [...outside, ...texts.flatMap((a, i) => texts.slice(0, i).filter(b => meet(a.box, b.box))
    .map(b => `${a.name} overlaps ${b.name}`))];
}"""
_MISPLACED = f"() => [...document.querySelectorAll('.card:not([hidden]) .plot')].flatMap({MISPLACED_IN})"


class Dashboard:
    def __init__(self, page):
        self.page = page
        self.requests, self.errors = [], []
        self._listeners = {
            "request": lambda request: self.requests.append(request),
            "pageerror": lambda error: self.errors.append(error),
        }
        for event, listener in self._listeners.items():
            page.on(event, listener)

    def stop_listening(self):
        for event, listener in self._listeners.items():
            self.page.remove_listener(event, listener)

    def settle(self):
        self.page.wait_for_selector('.screen[aria-busy="false"]')
        return self

    @property
    def link(self):
        return dict(parse_qsl(urlsplit(self.page.evaluate("location.href")).query))

    @property
    def alerts(self):
        return self.page.get_by_role("alert").all_inner_texts()

    def control(self, name):
        return self.page.locator(f'[data-field="{name}"]')

    def box(self, name):
        return self.control(name).locator('input[type="text"]')

    def slider(self, name):
        return self.control(name).get_by_role("slider")

    def card(self, name):
        return self.page.locator(f'[data-chart="{name}"]')

    def result(self, name):
        return self.page.locator(f'[data-result="{name}"]').inner_text().replace("\N{NO-BREAK SPACE}", " ")

    def unfold(self):
        self.page.evaluate("document.querySelectorAll('details').forEach(fold => fold.open = true)")

    def type(self, name, text):
        self.box(name).fill(text)
        self.box(name).press("Enter")
        return self.settle()

    def choose(self, name, option):
        self.control(name).locator("select").select_option(option)
        return self.settle()

    def toggle(self, name):
        self.control(name).get_by_role("switch").click()
        return self.settle()

    def press(self, name, key):
        self.slider(name).press(key)
        return self.settle()

    def click(self, action, value=None):
        self.page.click(f'[data-action="{action}"]' + ("" if value is None else f'[data-value="{value}"]'))
        return self.settle()

    def grab(self, name, at):
        self.move(name, at)
        self.page.mouse.down()

    def move(self, name, to, steps=1):
        """`to` runs from 0 to 1 along the slider."""
        track = self.slider(name).bounding_box()
        x = track["x"] + 1 + to * (track["width"] - 2)
        self.page.mouse.move(x, track["y"] + track["height"] / 2, steps=steps)

    def release(self):
        self.page.mouse.up()
        return self.settle()

    def lines(self, chart):
        """What is drawn, as {trace: {x: y}}."""
        traces = self.card(chart).locator(".plot").evaluate("plot => plot.data.map(t => [t.name, t.x, t.y])")
        return {name: dict(zip(x, y, strict=True)) for name, x, y in traces if name != "labels"}

    def y_range(self, chart):
        return self.card(chart).locator(".plot").evaluate("plot => plot.layout.yaxis.range")

    def table(self, chart):
        return self.card(chart).locator("tr").evaluate_all("rows => rows.map(r => [...r.cells].map(c => c.innerText))")

    def save(self, chart, action):
        with self.page.expect_download() as saved:
            self.card(chart).locator(f'[data-action="{action}"]').click()
        return saved.value

    def from_menu(self, action):
        self.page.click("#export-opener")
        self.page.click(f'[data-action="{action}"]')

    def export(self, action):
        with self.page.expect_download() as saved:
            self.from_menu(action)
        return saved.value

    def misplaced_texts(self):
        return self.page.evaluate(_MISPLACED)
