import { useState } from 'preact/hooks';
import { plainText } from '../../domain/markdown.js';
import { useCommands } from '../commands/catalog.js';
import { change } from '../lib/actions.js';
import { piper } from '../lib/api.js';
import { toast } from '../lib/toasts.js';
import type { Transcript } from '../lib/types.js';
import { Button } from '../ui/button.js';
import { Dialog } from '../ui/dialog.js';
import { copy, Field, Form } from '../ui/form.js';

type Turn = Transcript['turns'][number];

function Correction({ turn, onClose }: { turn: Turn; onClose(): void }) {
  const commands = useCommands();
  async function submit({ correct_action, comment }: Record<string, string>) {
    const given = { correct_action: correct_action || undefined, comment: comment?.trim() || undefined };
    await piper.feedback({ turn_id: turn.id, rating: 'down', ...given });
    toast({ text: correct_action ? 'Thanks. Piper will read that sentence your way from now on.' : 'Thanks.' });
    onClose();
  }
  return (
    <Dialog title="What went wrong?" onClose={onClose}>
      <Form submit="Send feedback" onSubmit={submit}>
        {!['choice', 'direct'].includes(turn.intent.method) && (
          <Field label="I meant" hint="Piper learns the sentence, for you only.">
            {(attributes) => (
              <select {...attributes} name="correct_action">
                <option value="">It understood me</option>
                {commands.map(({ name, title }) => (
                  <option key={name} value={name}>
                    {title}
                  </option>
                ))}
              </select>
            )}
          </Field>
        )}
        <Field label="Comment">{(attributes) => <textarea {...attributes} name="comment" maxLength={2000} />}</Field>
      </Form>
    </Dialog>
  );
}

export function Feedback({ turn, text }: { turn: Turn; text: string }) {
  const [correcting, setCorrecting] = useState(false);
  const rate = (rating: string) => change('POST', '/feedback', { turn_id: turn.id, rating });
  return (
    <>
      <div class="feedback">
        <Button icon="copy" tone="quiet" label="Copy reply" onClick={() => copy(plainText(text))} />
        <Button icon="up" tone="quiet" label="Good reply" pressed={turn.rating === 'up'} onClick={() => rate('up')} />
        <Button
          icon="down"
          tone="quiet"
          label="Bad reply"
          pressed={turn.rating === 'down'}
          onClick={() => rate('down').then(() => setCorrecting(true))}
        />
      </div>
      {correcting && <Correction turn={turn} onClose={() => setCorrecting(false)} />}
    </>
  );
}
