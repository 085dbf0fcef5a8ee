// The React side of components/elements.py.

/** Returns the router, whose `go` asks the server for the layout in another language. */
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
    // The key replaces the whole screen, since the scripts have written in the old one.
    Screen: (props) => createElement(Root, { ...props, key: props.language }),
    Native: ({ tag, settings, children }) => createElement(tag, settings, children ?? undefined),
  };
  return { go };
}
