display_information:
  name: Piper
  description: An assistant for product managers
features:
  app_home:
    home_tab_enabled: true
    messages_tab_enabled: true
    messages_tab_read_only_enabled: false
  bot_user:
    display_name: Piper
    always_online: true
  shortcuts:
    - name: File an issue
      type: message
      callback_id: file_issue
      description: Files this message and its thread
  slash_commands:
    - command: /piper
      description: Ask Piper
      usage_hint: "file a bug: login fails"
      should_escape: true
    - command: /standup
      description: Standup
      usage_hint: "[since Monday]"
      should_escape: true
    - command: /daily
      description: Standup
      usage_hint: "[since Monday]"
      should_escape: true
    - command: /todo
      description: List todos, Complete todos, Add a todo
      usage_hint: done 2 | send the recap by Friday
      should_escape: true
    - command: /calendar
      description: Today's calendar, Next meeting, Find free time, Agenda
      usage_hint: next | free tomorrow | next week
      should_escape: true
oauth_config:
  scopes:
    bot:
      - app_mentions:read
      - channels:history
      - channels:read
      - chat:write
      - commands
      - groups:history
      - groups:read
      - im:history
      - im:read
      - im:write
      - mpim:history
      - mpim:read
      - reactions:read
      - users:read
    user:
      - users:read
settings:
  event_subscriptions:
    bot_events:
      - app_home_opened
      - app_mention
      - member_joined_channel
      - member_left_channel
      - message.channels
      - message.groups
      - message.im
      - message.mpim
      - reaction_added
      - reaction_removed
  interactivity:
    is_enabled: true
  socket_mode_enabled: true
  org_deploy_enabled: false
  token_rotation_enabled: false
