// What the page's scripts find on `window`, as far as they use it.

type Effect = (effect: () => void | (() => void), dependencies?: unknown[]) => void;

interface Window {
  React: {
    Fragment: symbol;
    createElement(type: unknown, props?: object | null, ...children: unknown[]): object;
    memo<P>(component: (props: P) => unknown, isSame: (before: P, after: P) => boolean): object;
    useEffect: Effect;
    useLayoutEffect: Effect;
    useRef<T = any>(initial?: T): { current: T };
    useSyncExternalStore<T>(subscribe: (refresh: () => void) => () => void, read: () => T): T;
  };
  ReactDOM: { flushSync(change: () => void): void };
  /** It is missing until `plots.ready` settles. */
  Plotly: {
    react(node: HTMLElement, figure: object): Promise<HTMLElement>;
    purge(node: HTMLElement): void;
    toImage(figure: object, options: object): Promise<string>;
  };
  DashRenderer: new () => object;
  /** Where Dash looks for the components of components/elements.py. */
  wvp: Record<string, (props: any) => unknown>;
}
