// The user's own work, kept in the browser, with undo. Each glyph and each drawing has a key of its
// own, so two tabs can work side by side.

const PREFIX = "glyphgen ";

/** Values by key; undefined removes one. */
export type Changes = Map<string, string | undefined>;

const values = new Map<string, string>();
const undoSteps: Changes[] = [];
const redoSteps: Changes[] = [];
let lasting = true;

export const stored: ReadonlyMap<string, string> = values;

/** False once the browser has refused to keep something, so that a reload would lose it. */
export function isLasting(): boolean {
  return lasting;
}

function withStorage(action: (storage: Storage) => void): void {
  try {
    action(localStorage);
  } catch {
    lasting = false;
  }
}

function remember(key: string, value: string | undefined): void {
  if (value === undefined) values.delete(key);
  else values.set(key, value);
}

/** `changed` is called when another tab has changed something. */
export function openStore(changed: () => void): void {
  withStorage((storage) => {
    for (const key of Object.keys(storage)) {
      if (key.startsWith(PREFIX)) remember(key.slice(PREFIX.length), storage.getItem(key) ?? undefined);
    }
  });
  addEventListener("storage", ({ key, newValue }) => {
    if (!key?.startsWith(PREFIX)) return;
    remember(key.slice(PREFIX.length), newValue ?? undefined);
    changed();
  });
}

/** Sets a value without a step of undo. */
export function put(key: string, value: string | undefined): void {
  remember(key, value);
  withStorage((storage) => {
    if (value === undefined) storage.removeItem(PREFIX + key);
    else storage.setItem(PREFIX + key, value);
  });
}

/** Returns the changes that take these back. */
function apply(changes: Changes): Changes {
  const before: Changes = new Map([...changes.keys()].map((key) => [key, values.get(key)]));
  for (const [key, value] of changes) put(key, value);
  return before;
}

export function change(changes: Changes): void {
  undoSteps.push(apply(changes));
  redoSteps.length = 0;
}

function step(from: Changes[], to: Changes[]): void {
  const changes = from.pop();
  if (changes) to.push(apply(changes));
}

export const undo = (): void => step(undoSteps, redoSteps);
export const redo = (): void => step(redoSteps, undoSteps);
export const canUndo = (): boolean => undoSteps.length > 0;
export const canRedo = (): boolean => redoSteps.length > 0;
