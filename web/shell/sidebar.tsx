import { useEffect, useRef } from 'preact/hooks';
import { useSaid } from '../commands/catalog.js';
import { overlay } from '../lib/actions.js';
import { useGet } from '../lib/query.js';
import { address, pathParts } from '../lib/router.js';
import { MOD, places } from '../lib/shortcuts.js';
import { useStore } from '../lib/store.js';
import type { Me } from '../lib/types.js';
import { Button } from '../ui/button.js';
import { Avatar } from '../ui/cards.js';
import { Icon, Logo } from '../ui/icon.js';
import { drawer, Keys, Pager, usePaging } from '../ui/layout.js';

interface Conversations {
  conversations: { session_id: string; title: string }[];
  total_count: number;
}

function History({ current }: { current?: string }) {
  const paging = usePaging();
  const { value } = useGet<Conversations>(`/conversations?limit=${paging.args.limit}&offset=${paging.args.offset}`);
  const said = useSaid();
  return (
    <nav class="history" aria-label="Conversations">
      {value && value.total_count > 0 && <small>Conversations</small>}
      {value?.conversations.map(({ session_id, title }) => (
        <a
          key={session_id}
          href={`/chat/${encodeURIComponent(session_id)}`}
          aria-current={session_id === current && 'page'}
        >
          <span class="clip">{said(title)}</span>
        </a>
      ))}
      <Pager paging={paging} total={value?.total_count ?? 0} />
    </nav>
  );
}

export function Sidebar({ me, open }: { me: Me; open: boolean }) {
  const [page = '', id] = pathParts(useStore(address));
  const unread = useGet<{ unread_count: number }>('/notifications?limit=1').value?.unread_count ?? 0;
  const ref = useRef<HTMLElement>(null);
  const close = () => drawer.set(false);
  useEffect(() => {
    if (!open) return;
    ref.current?.querySelector('a')?.focus();
    const wide = matchMedia('(min-width: 761px)');
    wide.addEventListener('change', close);
    return () => wide.removeEventListener('change', close);
  }, [open]);
  function show(kind: 'palette' | 'shortcuts') {
    close();
    overlay.set({ kind });
  }
  return (
    <>
      {open && <button type="button" class="scrim" aria-label="Close the menu" onClick={close} />}
      <aside ref={ref} class={`sidebar ${open ? 'open' : ''}`} onKeyDown={({ key }) => key === 'Escape' && close()}>
        <div class="brand">
          <Logo />
          Piper
        </div>
        <button type="button" class="button opener" onClick={() => show('palette')}>
          <Icon name="search" />
          <span class="grow">Commands</span>
          <Keys keys={`${MOD} K`} />
        </button>
        <nav aria-label="Pages">
          {places().map(({ path, title, icon }) => (
            <a key={path} href={path} aria-current={path === `/${page}` && 'page'}>
              <Icon name={icon} />
              <span class="grow">{title}</span>
              {path === '/today' && unread > 0 && (
                <span class="count">
                  {unread}
                  <span class="unseen"> unread</span>
                </span>
              )}
            </a>
          ))}
        </nav>
        <History current={page === 'chat' ? id : undefined} />
        <div class="inline">
          <Avatar name={me.name} />
          <span class="grow clip">{me.name}</span>
          <Button icon="keyboard" tone="quiet" label="Keyboard shortcuts" onClick={() => show('shortcuts')} />
        </div>
      </aside>
    </>
  );
}
