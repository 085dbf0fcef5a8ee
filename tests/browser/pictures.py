"""The plots of a page's PNGs, laid out as the export does it, but without the slow painting."""

from tests.browser.dashboard import MISPLACED_IN

_PICTURE_WIDTH = 1280
_LAID_OUT = f"""async () => {{
  const main = document.querySelector('script[src*="main.js"]').src;
  const script = name => import(new URL(name, main));
  const names = ['picture.js', 'plots.js', 'page.js'];
  const [{{ pictureOf }}, {{ plots }}, {{ page }}] = await Promise.all(names.map(script));
  const [toImage, found, stop] = [Plotly.toImage, {{}}, new Error('laid out')];
  for (const chart of plots.charts) {{
    Plotly.toImage = async ({{ data, layout }}) => {{
      const plot = document.body.appendChild(document.createElement('div'));
      plot.style.cssText = `position: fixed; top: 0; width: ${{layout.width}}px; height: ${{layout.height}}px`;
      await Plotly.newPlot(plot, data, layout, {{ staticPlot: true }});
      found[chart.name] = [plot._fullLayout._size.w, ({MISPLACED_IN})(plot)];
      Plotly.purge(plot);
      plot.remove();
      throw stop;
    }};
    await pictureOf(chart, page.reply.footer).catch(error => {{ if (error !== stop) throw error; }});
  }}
  Plotly.toImage = toImage;
  return found;
}}"""


def picture_faults(page):
    """Plots under 70% of their picture's width, and texts that overlap or are clipped."""
    found = page.evaluate(_LAID_OUT)
    assert found
    narrow = [f"{name}: {width} px wide" for name, (width, _) in found.items() if width < 0.7 * _PICTURE_WIDTH]
    return narrow + [f"{name}: {fault}" for name, (_, faults) in found.items() for fault in faults]
