interface Node<V> {
  readonly key: string;
  readonly value: V;
  readonly left: Tree<V>;
  readonly right: Tree<V>;
  readonly size: number;
}
type Tree<V> = Node<V> | undefined;

/**
 * An immutable map in key order: a weight-balanced tree whose versions share what did not change.
 * All chain state is made of these, so a snapshot or a rollback is one pointer.
 */
export class SortedMap<V> {
  readonly #root: Tree<V>;

  private constructor(root: Tree<V>) {
    this.#root = root;
  }

  static of<V>(entries: Iterable<readonly [string, V]> = []): SortedMap<V> {
    let root: Tree<V>;
    for (const [key, value] of entries) root = insert(root, key, value);
    return new SortedMap(root);
  }

  get size(): number {
    return sizeOf(this.#root);
  }

  get(key: string): V | undefined {
    let tree = this.#root;
    while (tree && tree.key !== key) tree = key < tree.key ? tree.left : tree.right;
    return tree?.value;
  }

  first(): [string, V] | undefined {
    const least = this.#root && leftmost(this.#root);
    return least && [least.key, least.value];
  }

  with(key: string, value: V): SortedMap<V> {
    return new SortedMap(insert(this.#root, key, value));
  }

  without(key: string): SortedMap<V> {
    return new SortedMap(remove(this.#root, key));
  }

  /** Entries in order, from the first key that is not below `start`. */
  *entries(start = ''): Generator<[string, V]> {
    const path: Node<V>[] = [];
    for (let tree = this.#root; tree; tree = tree.key < start ? tree.right : tree.left) {
      if (tree.key >= start) path.push(tree);
    }
    for (let next = path.pop(); next; next = path.pop()) {
      yield [next.key, next.value];
      for (let tree = next.right; tree; tree = tree.left) path.push(tree);
    }
  }

  values(): V[] {
    return Array.from(this.entries(), ([, value]) => value);
  }

  *keys(prefix = '', start = prefix): Generator<string> {
    for (const [key] of this.entries(start > prefix ? start : prefix)) {
      if (!key.startsWith(prefix)) return;
      yield key;
    }
  }
}

function sizeOf<V>(tree: Tree<V>): number {
  return tree ? tree.size : 0;
}

function leftmost<V>(tree: Node<V>): Node<V> {
  return tree.left ? leftmost(tree.left) : tree;
}

function join<V>(top: { key: string; value: V }, left: Tree<V>, right: Tree<V>): Node<V> {
  return { key: top.key, value: top.value, left, right, size: sizeOf(left) + sizeOf(right) + 1 };
}

/** Adams's rotations with the parameters (3, 2), the one integer pair proved to keep the balance. */
function balance<V>(top: Node<V>, left: Tree<V>, right: Tree<V>): Node<V> {
  const weight = (tree: Tree<V>) => sizeOf(tree) + 1;
  if (right && weight(right) > 3 * weight(left)) {
    const inner = right.left;
    return inner && weight(inner) >= 2 * weight(right.right)
      ? join(inner, join(top, left, inner.left), join(right, inner.right, right.right))
      : join(right, join(top, left, inner), right.right);
  }
  if (left && weight(left) > 3 * weight(right)) {
    const inner = left.right;
    return inner && weight(inner) >= 2 * weight(left.left)
      ? join(inner, join(left, left.left, inner.left), join(top, inner.right, right))
      : join(left, left.left, join(top, inner, right));
  }
  return join(top, left, right);
}

function insert<V>(tree: Tree<V>, key: string, value: V): Node<V> {
  if (!tree || tree.key === key) return join({ key, value }, tree?.left, tree?.right);
  return key < tree.key
    ? balance(tree, insert(tree.left, key, value), tree.right)
    : balance(tree, tree.left, insert(tree.right, key, value));
}

function remove<V>(tree: Tree<V>, key: string): Tree<V> {
  if (!tree) return undefined;
  if (key < tree.key) return balance(tree, remove(tree.left, key), tree.right);
  if (key > tree.key) return balance(tree, tree.left, remove(tree.right, key));
  if (!tree.right) return tree.left;
  const successor = leftmost(tree.right);
  return balance(successor, tree.left, remove(tree.right, successor.key));
}
