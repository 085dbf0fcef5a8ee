// The React side of components/elements.py.

/** Returns `go`, which asks the server for the layout in another language, and `job`, the line to a background job. */
export function defineElements({ onScreen, route }) {
  const { createElement, useEffect, useLayoutEffect, useRef } = window.React;
  let setProps = () => {};
  let requests = 0;
  // The count makes a repeated wish a change, which Dash needs to ask again after a failure.
  const go = (changes) => setProps({ route: { ...Object.assign(route, changes), request: ++requests } });

  function Router(props) {
    setProps = props.setProps;
    useEffect(() => go(), []);
    return null;
  }

  // A page that opens on a long plan may order it before Dash has drawn the Job.
  let early = {};
  const job = { set: (props) => Object.assign(early, props), onProgress() {}, onOutcome() {} };

  function Job({ progress, outcome, setProps }) {
    useEffect(() => {
      job.set = setProps;
      if (early.order) setProps({ order: early.order });
      early = {};
    }, [setProps]);
    useEffect(() => void (progress && job.onProgress(progress)), [progress]);
    useEffect(() => void (outcome && job.onOutcome(outcome)), [outcome]);
    return null;
  }

  function Root({ children, language, title }) {
    const root = useRef();
    useLayoutEffect(() => {
      document.documentElement.lang = language;
      document.title = title;
      onScreen(root.current);
    }, []);
    return createElement("div", { ref: root, className: "screen", lang: language }, children);
  }

  window.wvp = {
    Router,
    Job,
    // The key replaces the whole screen, since the scripts have written in the old one.
    Screen: (props) => createElement(Root, { ...props, key: props.language }),
    Native: ({ tag, settings, children }) => createElement(tag, settings, children ?? undefined),
  };
  return { go, job };
}
