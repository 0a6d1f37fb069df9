# How `piper up` runs its local Temporal server. It is not read when TEMPORAL_ADDRESS names another server.

# Used when free. Otherwise Piper picks other ports and keeps them for later starts.
port: 7233
ui_port: 8233

# How long the history of a finished workflow stays in the Web UI.
retention_days: 30

# What workflows can be filtered by, as in: PiperCommand = "create_issue"
search_attributes:
  PiperUser: Keyword
  PiperWorkspace: Keyword
  PiperCommand: Keyword

sqlite_pragmas:
  journal_mode: WAL
  # A workflow that was accepted survives a power cut.
  synchronous: FULL

dynamic_config:
  # By default every step of a workflow waits for a 50 ms poll.
  history.transferProcessorMaxPollRPS: 2000
  # On one machine, more partitions only add forwarding between them.
  matching.numTaskqueueReadPartitions: 1
  matching.numTaskqueueWritePartitions: 1
  # Users' tasks are taken in turn, so that one user's backlog does not hold up the others.
  matching.useNewMatcher: true
  matching.enableFairness: true
