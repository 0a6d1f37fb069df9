import { useState } from 'preact/hooks';
import type { Answer, Command } from '../../client/client.js';
import type { Args, Choice } from '../../domain/reply.js';
import { send } from '../chat/conversation.js';
import { act, closeOverlay, runCommand, showOutcome } from '../lib/actions.js';
import { useGet } from '../lib/query.js';
import type { Workflow } from '../lib/types.js';
import { Dialog } from '../ui/dialog.js';
import { Form } from '../ui/form.js';
import { Loaded } from '../ui/states.js';
import { Reply } from '../work/reply.js';
import { Run } from '../work/run.js';
import { argsFrom, argumentsOf, Fields } from './fields.js';

function Question({ outcome: { response, data, choices } }: { outcome: Answer }) {
  function choose({ command, args }: Choice) {
    closeOverlay();
    return act(command, args);
  }
  return <Reply text={response} data={data} choices={choices} onChoose={choose} />;
}

/** A form made from a command's schema. A read is answered in the chat; a change is made where the user is. */
export function CommandDialog({ command, given = {} }: { command: Command; given?: Args }) {
  const { name, title, description, effect } = command;
  const fields = argumentsOf(command.arguments);
  const [question, setQuestion] = useState<Answer>();

  async function submit(values: Record<string, string>) {
    const args = argsFrom(fields, values, given);
    // The welcome page has no conversation to add to, and is where a first project is made.
    if (effect === 'read' || location.pathname.startsWith('/chat/')) {
      closeOverlay();
      return send(`/${name}`, { command: name, args });
    }
    const outcome = await runCommand(name, args);
    if (outcome.requires_clarification) return setQuestion(outcome);
    closeOverlay();
    await showOutcome(outcome);
  }

  return (
    <Dialog title={title} onClose={closeOverlay}>
      <Form submit={title} tone={effect === 'destructive' ? 'danger' : 'primary'} onSubmit={submit}>
        <p class="muted">{description}</p>
        <Fields fields={fields} given={given} />
        <div class="stack" role="status">
          {question && <Question outcome={question} />}
        </div>
      </Form>
    </Dialog>
  );
}

function Followed({ id }: { id: string }) {
  return (
    <Loaded query={useGet<Workflow>(`/workflows/${id}/receipts`)}>{(workflow) => <Run workflow={workflow} />}</Loaded>
  );
}

export function OutcomeDialog({ outcome }: { outcome: Answer }) {
  const { workflow_id } = outcome;
  return (
    <Dialog title={workflow_id ? 'Your request' : 'Piper needs an answer'} onClose={closeOverlay}>
      <div class="stack" role="status">
        {workflow_id ? <Followed key={workflow_id} id={workflow_id} /> : <Question outcome={outcome} />}
      </div>
    </Dialog>
  );
}
