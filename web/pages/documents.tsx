import { useState } from 'preact/hooks';
import type { StoredFile } from '../../domain/file.js';
import { send } from '../chat/conversation.js';
import { act } from '../lib/actions.js';
import { ago, fileSize } from '../lib/format.js';
import { useGet, useRead, useSettled } from '../lib/query.js';
import { chooseFiles } from '../lib/uploads.js';
import { Button } from '../ui/button.js';
import { downloadOf, type Passage, PassageRow } from '../ui/cards.js';
import { Icon } from '../ui/icon.js';
import { Page, Pager, Panel, SearchBox, usePaging } from '../ui/layout.js';
import { Answered, Empty, Loaded } from '../ui/states.js';

function Results({ words }: { words: string }) {
  const paging = usePaging(words, 20);
  const query = useRead<{ files: (Passage & { id: string })[]; total_count: number }>('search_files', {
    query: words,
    ...paging.args,
  });
  const ask = (
    <Button
      icon="chat"
      tone="quiet"
      onClick={() => send('/ask_documents', { command: 'ask_documents', args: { question: words } })}
    >
      Ask as a question
    </Button>
  );
  return (
    <Panel title="Results" actions={ask}>
      <Answered query={query}>
        {({ files, total_count }) => (
          <>
            {total_count === 0 && <Empty icon="search" title="Nothing found" hint="Try other words, or fewer." />}
            {files.map((hit, at) => (
              <PassageRow key={at} fileId={hit.id} passage={hit} query={words} />
            ))}
            <Pager paging={paging} total={total_count} />
          </>
        )}
      </Answered>
    </Panel>
  );
}

function FileRow({ file: { id, name, type, size_bytes, version, updated_at } }: { file: StoredFile }) {
  const inChat = (command: string, label: string) => (
    <Button
      tone="quiet"
      label={`${label}: ${name}`}
      onClick={() => send(`/${command}`, { command, args: { file: id } })}
    >
      {label}
    </Button>
  );
  return (
    <div class="row wraps">
      <span class="tile">
        <Icon name={type === 'calendar' ? 'calendar' : 'document'} />
      </span>
      <div class="grow">
        <div class="title clip">{name}</div>
        <small>
          {[fileSize(size_bytes), version > 1 && `version ${version}`, ago(updated_at)].filter(Boolean).join(' · ')}
        </small>
      </div>
      <div class="actions">
        {type !== 'calendar' && inChat('summarize_document', 'Summarize')}
        {type !== 'calendar' && inChat('issues_from_document', 'Propose issues')}
        <a class="button quiet square" href={downloadOf(id)} aria-label={`Download ${name}`} title="Download">
          <Icon name="download" />
        </a>
        <Button tone="quiet" icon="trash" label={`Delete ${name}`} onClick={() => act('delete_file', { file: id })} />
      </div>
    </div>
  );
}

function Files() {
  const paging = usePaging();
  const query = useGet<{ files: StoredFile[]; total_count: number }>(
    `/files?limit=${paging.args.limit}&offset=${paging.args.offset}`,
  );
  return (
    <Panel title="Files" note="Drop files anywhere to add them">
      <Loaded query={query}>
        {({ files, total_count }) => (
          <>
            {total_count === 0 && (
              <Empty
                icon="upload"
                title="No documents yet"
                hint="Add a spec, notes or a spreadsheet. Piper can search it, summarize it and turn it into issues."
              >
                <Button onClick={chooseFiles}>Choose files</Button>
              </Empty>
            )}
            {files.map((file) => (
              <FileRow key={file.id} file={file} />
            ))}
            <Pager paging={paging} total={total_count} />
          </>
        )}
      </Loaded>
    </Panel>
  );
}

export function Documents() {
  const [typed, setTyped] = useState('');
  const words = useSettled(typed.trim());
  const upload = (
    <Button icon="upload" tone="primary" onClick={chooseFiles}>
      Upload
    </Button>
  );
  return (
    <Page title="Documents" actions={upload}>
      <SearchBox label="Search inside your documents" value={typed} onChange={setTyped} />
      {words ? <Results words={words} /> : <Files />}
    </Page>
  );
}
