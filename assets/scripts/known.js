// The `Remembered` trees of the last reply. A request names them by digest, and the server then leaves them out.

/** @type {Map<string, unknown>} */
let known = new Map();

/**
 * @param {(digests: string[]) => Promise<import("./line.js").Answer>} ask
 * @returns {Promise<import("./line.js").Answer>} with every tree whole
 */
export async function withKnownTrees(ask) {
  const [before, now] = [known, new Map()];
  /** @param {any} tree */
  const fill = (tree) => {
    if (Array.isArray(tree)) tree.forEach(fill);
    else if (tree?.type === "Remembered") now.set(tree.props.digest, (tree.props.children ??= before.get(tree.props.digest)));
    else if (tree?.props) fill(tree.props.children);
  };
  const answer = await ask([...before.keys()]);
  fill(Object.values(answer.parts));
  known = now;
  return answer;
}
