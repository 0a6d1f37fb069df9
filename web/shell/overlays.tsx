import { useEffect, useState } from 'preact/hooks';
import { useCommands } from '../commands/catalog.js';
import { CommandDialog, OutcomeDialog } from '../commands/command-dialog.js';
import { Palette } from '../commands/palette.js';
import { closeOverlay, overlay } from '../lib/actions.js';
import { MOD, shortcuts } from '../lib/shortcuts.js';
import { useStore } from '../lib/store.js';
import { dismiss, type Toast, toasts } from '../lib/toasts.js';
import { uploadFiles, uploads } from '../lib/uploads.js';
import { Button } from '../ui/button.js';
import { Dialog } from '../ui/dialog.js';
import { Icon } from '../ui/icon.js';
import { Keys } from '../ui/layout.js';
import { Markdown } from '../ui/markdown.js';
import { Empty } from '../ui/states.js';

const TOAST_MS = 8000;

function Shortcuts() {
  const all = [
    { keys: `${MOD} K`, title: 'Find a command' },
    { keys: `${MOD} Enter`, title: 'Submit a form' },
    { keys: 'Esc', title: 'Leave a field, or close' },
    ...shortcuts(),
  ];
  return (
    <Dialog title="Keyboard shortcuts" onClose={closeOverlay}>
      <ul class="shortcuts">
        {all.map(({ keys, title }) => (
          <li key={keys}>
            {title}
            <Keys keys={keys} />
          </li>
        ))}
      </ul>
    </Dialog>
  );
}

export function Overlays() {
  const open = useStore(overlay);
  const commands = useCommands();
  if (open?.kind === 'palette') return <Palette />;
  if (open?.kind === 'shortcuts') return <Shortcuts />;
  if (open?.kind === 'outcome') return <OutcomeDialog outcome={open.outcome} />;
  if (open?.kind !== 'command') return null;
  const command = commands.find(({ name }) => name === open.name);
  return command ? <CommandDialog key={command.name} command={command} given={open.args} /> : null;
}

/** Files can be dropped on any page. */
export function DropZone() {
  const [over, setOver] = useState(false);
  useEffect(() => {
    function onDrag(event: DragEvent) {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setOver(event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null));
      if (event.type === 'drop') uploadFiles(event.dataTransfer.files);
    }
    const listening = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const) addEventListener(type, onDrag, listening);
    return () => listening.abort();
  }, []);
  return (
    <>
      <input
        id="files"
        type="file"
        multiple
        hidden
        onChange={({ currentTarget }) => {
          uploadFiles(currentTarget.files);
          currentTarget.value = '';
        }}
      />
      {over && (
        <div class="drop">
          <Empty icon="upload" title="Drop to upload" hint="PDF, Word, Excel, CSV, Markdown, text or a calendar" />
        </div>
      )}
    </>
  );
}

/** A failure stays until it is dismissed, and so does a toast that is being read. */
function ToastView({ id, text, failed, arrived, action }: Toast & { id: number }) {
  const [held, setHeld] = useState(false);
  useEffect(() => {
    if (failed || held) return;
    const timer = setTimeout(() => dismiss(id), TOAST_MS);
    return () => clearTimeout(timer);
  }, [id, failed, held]);
  function run() {
    dismiss(id);
    action?.run();
  }
  return (
    <div
      class="toast"
      onPointerEnter={() => setHeld(true)}
      onPointerLeave={() => setHeld(false)}
      onFocusIn={() => setHeld(true)}
    >
      <Icon name={failed ? 'alert' : arrived ? 'bell' : 'check'} />
      <Markdown text={text} />
      {action && <Button onClick={run}>{action.label}</Button>}
      <Button icon="close" tone="quiet" label="Dismiss" onClick={() => dismiss(id)} />
    </div>
  );
}

export function Toasts() {
  return (
    <section class="toasts" aria-label="Updates" aria-live="polite">
      {useStore(uploads).map(({ key, name, sent }) => (
        <div class="toast" key={key}>
          <Icon name="spinner" />
          <label class="grow">
            <span class="clip">{`${sent < 1 ? 'Uploading' : 'Reading'} ${name}`}</span>
            <progress value={sent} />
          </label>
        </div>
      ))}
      {useStore(toasts).map((shown) => (
        <ToastView key={shown.id} {...shown} />
      ))}
    </section>
  );
}
