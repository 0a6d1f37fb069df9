import { useEffect, useErrorBoundary, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { messageOf } from '../../domain/errors.js';
import { Admin } from '../admin/admin.js';
import { Chat } from '../chat/chat.js';
import { loadCommands } from '../commands/catalog.js';
import { noticeSignOut, piper, refresh, session } from '../lib/api.js';
import { useQuery } from '../lib/query.js';
import { address, go, pathParts } from '../lib/router.js';
import { listenForShortcuts } from '../lib/shortcuts.js';
import { useStore } from '../lib/store.js';
import { toast } from '../lib/toasts.js';
import type { Me } from '../lib/types.js';
import { Activity } from '../pages/activity.js';
import { Documents } from '../pages/documents.js';
import { IssuePage } from '../pages/issue.js';
import { ProjectPage } from '../pages/project.js';
import { Projects } from '../pages/projects.js';
import { Today } from '../pages/today.js';
import { Settings } from '../settings/settings.js';
import { drawer, Page } from '../ui/layout.js';
import { Empty, Problem } from '../ui/states.js';
import { DropZone, Overlays, Toasts } from './overlays.js';
import { Sidebar } from './sidebar.js';
import { Gate, SignedOut } from './signed-out.js';

function Route({ parts: [page = 'chat', id, section, number], me }: { parts: string[]; me: Me }) {
  const [crash] = useErrorBoundary();
  if (crash) {
    return (
      <Page title="Something went wrong">
        <Problem message={`This page could not be shown. ${messageOf(crash)}`} retry={() => location.reload()} />
      </Page>
    );
  }
  if (page === 'chat') return <Chat id={id} />;
  if (page === 'today') return <Today />;
  if (page === 'projects' && id && section === 'issues' && number) return <IssuePage projectId={id} number={number} />;
  if (page === 'projects') return id ? <ProjectPage id={id} /> : <Projects />;
  if (page === 'documents') return <Documents />;
  if (page === 'activity') return <Activity />;
  if (page === 'settings') return <Settings me={me} />;
  if (page === 'admin' && me.is_admin) return <Admin />;
  const hint = page === 'admin' ? 'The dashboard is for admins.' : 'Check the address.';
  return (
    <Page title="Not found">
      <Empty icon="search" title="There is nothing for you here" hint={hint}>
        <a class="button" href="/">
          Go to the chat
        </a>
      </Empty>
    </Page>
  );
}

/** Listens for notifications, and gives whether Piper is within reach. */
function useLiveUpdates(): boolean {
  const [connected, setConnected] = useState(true);
  useEffect(() => {
    let lost = false;
    function onConnection(now: boolean) {
      if (now && lost) refresh();
      lost = !now;
      setConnected(now);
    }
    const onVisible = () => document.hidden || refresh();
    document.addEventListener('visibilitychange', onVisible);
    const stop = piper.watchNotifications(
      ({ text }) => {
        toast({ text, arrived: true, action: { label: 'Open inbox', run: () => go('/today') } });
        refresh();
      },
      { onConnection, onError: noticeSignOut },
    );
    return () => {
      stop();
      document.removeEventListener('visibilitychange', onVisible);
    };
  }, []);
  return connected;
}

function Workspace({ me }: { me: Me }) {
  const url = useStore(address);
  const drawerIsOpen = useStore(drawer);
  const connected = useLiveUpdates();
  const main = useRef<HTMLElement>(null);
  const parts = pathParts(url);
  const pageKey = (parts[0] ?? 'chat') === 'chat' ? 'chat' : url.pathname;
  useLayoutEffect(listenForShortcuts, []);
  useEffect(() => drawer.set(false), [url]);
  // A screen reader would otherwise be left on a link of the page that has gone.
  useEffect(() => {
    if (!document.activeElement?.closest('main, dialog')) main.current?.focus();
  }, [pageKey]);
  return (
    <div class="app">
      <a class="button skip" href="#main">
        Skip to the page
      </a>
      <Sidebar me={me} open={drawerIsOpen} />
      <main id="main" ref={main} tabIndex={-1} inert={drawerIsOpen}>
        <div role="status">{!connected && <p class="offline">Piper is out of reach. Reconnecting…</p>}</div>
        <Route key={pageKey} parts={parts} me={me} />
      </main>
      <Overlays />
      <DropZone />
      <Toasts />
    </div>
  );
}

async function loadSession(): Promise<void> {
  const me = await piper.me();
  const earlier = session.get();
  // Another tab signed in as someone else, and nothing of the first user's may stay on this one.
  if (earlier && (earlier.user_id !== me.user_id || earlier.workspace_id !== me.workspace_id))
    return location.assign('/');
  session.set(me);
  await loadCommands();
}

export function App() {
  const me = useStore(session);
  const { error } = useQuery('me', loadSession);
  if (me === null) return <SignedOut />;
  if (me) return <Workspace me={me} />;
  return error ? (
    <Gate title="Piper is not answering">
      <Problem message={error} retry={refresh} />
    </Gate>
  ) : null;
}
