import type { ComponentChildren } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { escapeMarkdown, plainText } from '../../domain/markdown.js';
import type { Choice } from '../../domain/reply.js';
import { useSaid } from '../commands/catalog.js';
import { refresh } from '../lib/api.js';
import { dayAndTime } from '../lib/format.js';
import { useQuery } from '../lib/query.js';
import { go } from '../lib/router.js';
import { useStore } from '../lib/store.js';
import type { Transcript } from '../lib/types.js';
import { Button } from '../ui/button.js';
import { Logo } from '../ui/icon.js';
import { Page } from '../ui/layout.js';
import { Problem, Skeleton } from '../ui/states.js';
import { Reply } from '../work/reply.js';
import { Run } from '../work/run.js';
import { Composer, focusComposer } from './composer.js';
import { dataOfTurn, FIRST_TURNS, forget, loadTranscript, outbox, retry, send } from './conversation.js';
import { Feedback } from './feedback.js';
import { Welcome } from './welcome.js';

const MOST_TURNS = 1000;

function Exchange({ said, at, children }: { said: string; at?: string; children: ComponentChildren }) {
  return (
    <article class="turn">
      <p class="said" title={at && dayAndTime(at)}>
        <span class="unseen">You: </span>
        {said}
      </p>
      <div class="answer">
        <Logo />
        <div class="stack">{children}</div>
      </div>
    </article>
  );
}

function Turn({ turn, transcript }: { turn: Transcript['turns'][number]; transcript: Transcript }) {
  const { turns, workflows, choices } = transcript;
  const said = useSaid();
  const data = useMemo(() => dataOfTurn(turn.id), [turn.id]);
  const workflow = workflows.find(({ id }) => id === turn.workflow_id);
  // A typed "yes" shares its workflow with the turn that showed the preview.
  const answeredLater = workflow && turns.findLast(({ workflow_id }) => workflow_id === workflow.id) !== turn;
  function choose({ label }: Choice, position: number) {
    send(choices.filter((other) => other.label === label).length > 1 ? String(position) : label);
    focusComposer();
  }
  return (
    <Exchange said={said(turn.user_message, turn.intent.context)} at={turn.created_at}>
      {workflow && !answeredLater ? (
        <Run workflow={workflow} />
      ) : turn.intent.failed ? (
        <Problem message={plainText(turn.assistant_response)} />
      ) : (
        <Reply
          text={workflow?.approval ? escapeMarkdown(workflow.approval.summary) : turn.assistant_response}
          data={data}
          choices={turn === turns.at(-1) ? choices : []}
          onChoose={choose}
        />
      )}
      <Feedback turn={turn} text={workflow?.response ?? turn.assistant_response} />
    </Exchange>
  );
}

export function Chat({ id }: { id?: string }) {
  const [limit, setLimit] = useState(FIRST_TURNS);
  const { value: transcript, error } = useQuery(`chat:${id}`, () => loadTranscript(id, limit), limit);
  const said = useSaid();
  const turns = transcript?.turns ?? [];
  const mine = useStore(outbox).filter(({ sessionId }) => sessionId === id);
  const waiting = mine.filter(({ turnId }) => !turns.some((turn) => turn.id === turnId));
  useEffect(() => {
    for (const sent of mine) if (!waiting.includes(sent)) forget(sent.key);
  });
  // Each try of a refused message is a turn. Only the last is shown.
  const shown = turns.filter(
    ({ intent, user_message }, at) =>
      !intent.failed || user_message !== (turns[at + 1]?.user_message ?? waiting[0]?.text),
  );

  // The log is laid out from its end, so it stays there as replies grow, and 0 is its bottom.
  const log = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => log.current?.scrollTo(0, 0), [id, mine.at(-1)?.key]);

  // A reply that is taller than the screen is read from its start.
  useLayoutEffect(() => {
    const last = log.current?.querySelector('.turn:last-of-type');
    if (last && last.clientHeight > (log.current?.clientHeight ?? 0)) last.scrollIntoView();
  }, [turns.at(-1)?.id]);

  const [first] = turns;
  const earlier = transcript && limit < MOST_TURNS && transcript.total_turns > turns.length;
  const fresh = id && (
    <Button icon="plus" onClick={() => go('/')}>
      New chat
    </Button>
  );
  return (
    <Page title={first?.turn_number === 1 ? said(first.user_message) : 'Chat'} actions={fresh} bare>
      <div class="log" ref={log}>
        {!id || (transcript && turns.length + waiting.length === 0) ? (
          <Welcome />
        ) : (
          <div class="thread" role="log" aria-label="Conversation">
            {earlier && (
              <Button tone="quiet" onClick={() => setLimit(Math.min(limit * 3, MOST_TURNS))}>
                Show earlier messages
              </Button>
            )}
            {!transcript && !error && waiting.length === 0 && <Skeleton />}
            {transcript && shown.map((turn) => <Turn key={turn.id} turn={turn} transcript={transcript} />)}
            {waiting.map((sent) => (
              <Exchange key={sent.key} said={said(sent.text, sent.action?.args)}>
                {sent.error ? (
                  <Problem message={sent.error} retry={sent.retryable ? () => retry(sent) : undefined} />
                ) : (
                  <span class="typing" role="img" aria-label="Piper is working" />
                )}
              </Exchange>
            ))}
            {error && !waiting.some((sent) => sent.error) && <Problem message={error} retry={refresh} />}
          </div>
        )}
      </div>
      <Composer previous={turns.findLast(({ intent }) => intent.method !== 'direct')?.user_message} />
    </Page>
  );
}
