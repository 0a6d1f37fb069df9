"""Holds a conversation through a client that was generated from Piper's OpenAPI document.

check-python-client.ts generates the client and runs this, with PIPER_URL and PIPER_API_KEY set.
"""
import io
import os

from piper_client import AuthenticatedClient, models
from piper_client.api.approvals import post_approvals_by_id
from piper_client.api.commands_todos import add_todo, list_todos
from piper_client.api.files import post_files
from piper_client.api.intent import post_intent
from piper_client.api.workflows import get_workflows_by_id
from piper_client.types import File

client = AuthenticatedClient(base_url=f"{os.environ['PIPER_URL']}/api/v1", token=os.environ["PIPER_API_KEY"])
WAIT = "wait=60"


def say(message, **headers):
    body = models.PostIntentBody(message=message, session_id="python")
    reply = post_intent.sync(client=client, body=body, prefer=WAIT, **headers)
    assert isinstance(reply, models.IntentReply), reply
    print(f"> {message}\n{reply.response}\n")
    return reply


filed = say("File a bug: checkout crashes on Safari", idempotency_key="first")
assert say("File a bug: checkout crashes on Safari", idempotency_key="first").workflow_id == filed.workflow_id
assert get_workflows_by_id.sync(filed.workflow_id, client=client).status == models.WorkflowStatus.COMPLETED
assert say("Show that issue").entities[0].id == filed.entities[0].id
assert say("Create a new project").requires_clarification
assert say("Apollo").data["project"]["name"] == "Apollo"

add_todo.sync(client=client, body=models.AddTodoBody(title="Water plants"), prefer=WAIT)
preview = say("Delete the todo water plants").approval
approval = models.PostApprovalsByIdBody(decision=models.PostApprovalsByIdBodyDecision.APPROVE)
print(post_approvals_by_id.sync(preview.id, client=client, body=approval, prefer=WAIT).response)
assert list_todos.sync(client=client, body=models.ListTodosBody()).data["todos"] == []

spec = File(payload=io.BytesIO(b"# Checkout\n\nIt must work on Safari."), file_name="spec.md")
assert post_files.sync(client=client, body=models.PostFilesBody(file=spec), prefer=WAIT).file.name == "spec.md"
assert get_workflows_by_id.sync("none", client=client).error.code == "NOT_FOUND"
print("\nThe generated client held the conversation.")
