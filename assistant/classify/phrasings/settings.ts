export const settings = {
  list_activity: `
    what have you been up to on my behalf | paper trail for today | which edits did you make
    run down everything you've filed or changed | what did you touch this morning | show your work log
    what did you just do | show the audit log | what changes have you made | list everything you did yesterday
    show my receipts | activity log | what have you changed on my behalf | did you actually do anything
    your recent actions | what did you file for me this week | give me a record of your changes
    what have you touched | history of actions | what was the last thing you changed | show me your paper trail
    which things you did for me | account for what you've done | what have you been up to in my tracker
    did that change go through | what writes did you make today | my activity | log of what Piper did
    I want to check your work, what did you change | what have you created or closed for me
    show everything you've done today | what actions have been taken on my behalf | audit trail
    list your last few changes`,
  undo: `
    whoops, wrong one, reverse that | put it back the way it was | I take that back | rewind the last step
    that wasn't what I wanted, roll it back | back out that change | unwind what you did
    undo the label change on #12 | revert your last edit to issue 7 | undo | take that back | revert that
    oops, undo it | roll that back | that was a mistake, reverse it | scratch that | go back a step
    cancel what you just did | ctrl z | undo my last change | change it back | I didn't mean that, undo
    wrong one, put it back | revert the last thing you did | back that out | unwind the last action
    reverse that change | restore it to how it was before | undo the close | undo the assignment
    return like it was before | whoops, take it back | rewind that | retract the last one
    undo everything you just did | roll back the previous request | undo what you did to #12 | walk that back
    no no no, put that back | argh, wrong ticket, undo that | I changed my mind, revert it
    pretend I never asked, undo it | can you reverse what you just did | undo the last step
    make that not have happened | nope, roll it back | that wasn't what I wanted, undo it | that needs undoing
    hang on, reverse that | ugh, revert | put things back how they were | my bad, undo
    that shouldn't have happened, roll it back | backtrack on that | un-do the last bit | I want that change reverted`,
  set_preference: `
    I've relocated to [Lisbon], fix my clock | my hours are 7 to 3 these days | I knock off at 4 now, update my hours
    treat my workday as 10 to 6 | put me on [Singapore] time | I start work at 8 from now on
    change my time zone to [Asia/Tokyo] | I'm in [Chicago] time now | my working hours are 9 to 5
    set my hours to 8am to 4pm | I work from 10 to 6 | switch my timezone to [UTC] | update my work hours
    my day starts at 7 | I moved to [Sydney], update my time zone | put me on [Pacific] time
    I finish work at 3 on weekdays | set my working days to Tuesday through Saturday | my timezone is [Europe/Paris]
    show times in [Eastern] from now on | change my preferences | adjust my schedule settings to 9:30 to 6
    I'm based in [Berlin], use that time | make my workday end at 5 | put my time zone on [India]
    remember that I work 8 to 4 | configure my office hours as 10 to 7
    I'm travelling, set my time zone to [Singapore] | your times are off, I'm on [Mountain] time
    I start at 8 and stop at 4, save that | change my working hours | set working hours 10 to 18
    use [CET] for my times | I'm on [London] time | my hours are 8 to 4 now | I've moved to [Denver], change my zone
    my time zone should be [Asia/Kolkata] | I knock off at 5, update my hours | I work 7 to 3 these days
    clock me in [Eastern] time | my working day runs from 9 to 6 | my workday is 8 to 4 | my hours are 10 to 6
    my time zone is [UTC]`,
  teach: `
    "the wall" is what I call [the open bugs] | let "wrap" stand for [what changed today]
    any time I write "q", [show my PRs] | here's a new shortcut: [td means my todos]
    understand "hot" as [what needs attention] | when I say [wrap], [show what changed today]
    whenever I type [mine], I mean [list my issues] | learn that "board" means [show open issues]
    make "gm" a shortcut for [my standup] | if I say [inbox], [show my todos]
    from now on "triage time" means [triage the backlog] | define "fires" as [what needs attention]
    set up an alias "cal" for [show my calendar] | treat "pulse" as [project status] | I want to teach you a phrase
    add a shortcut | map "rel" to [list releases] | teach yourself that "eod" means [what changed today]
    "the pile" means [the open bugs] | use "nm" as shorthand for [next meeting]
    save "weekly" as a command for [write a status report] | to save typing, let "ms" mean [list milestones]
    when I ask for [the numbers] I want [project status] | next time I say [sitrep], [give me my standup]
    remember "blockers" means [what needs attention] | create a shortcut "t" for [show my todos]
    "eow" should mean [what changed this week] | new shortcut, [sb = show the backlog]
    let me teach you one: [rr means list releases] | I'll say "pulse" when I want [project status]
    take "mine" to mean [my issues] | if I ever type [zz], [show my reminders] | alias [ff] to [find free time]`,
  list_learned: `
    what lingo of mine do you know | which nicknames have I given things | show the vocabulary you've picked up
    remind me which shortcuts I set up | what have I trained you on | what shortcuts do I have | list my aliases
    which phrases have I taught you | show my custom commands | what words of mine do you know
    show what you've picked up from me | my shortcuts | what lingo have you learned
    which phrases you learned from me | do you remember any of my expressions | show the taught phrases
    what nicknames for commands are saved | review my aliases | what corrections have you remembered | learned phrases
    I forget which shortcuts I made | what have I taught you so far | what vocabulary have you got from me
    show saved phrases | which aliases exist | what custom phrases do you understand`,
  forget: `
    wipe the meaning of "wrap" | lose the "q" shortcut | I taught you [hot] wrongly, unlearn it
    scrub my custom phrases | stop reacting to the phrase [the wall] | forget "wrap" | unlearn [the pile]
    delete the alias [gm] | remove my shortcut "cal" | drop the phrase [pulse] | stop understanding "eod" as a command
    erase what I taught you about [fires] | clear the "board" shortcut | get rid of the alias [rel]
    forget what [mine] means | wipe the learned phrase [weekly] | I no longer use "nm", forget it | unteach [inbox]
    remove that shortcut | delete from memory the phrase [triage time] | forget everything I taught you
    that shortcut was a bad idea, remove "ms" | stop responding to [sitrep] | delete the phrase "t"
    take [the numbers] out of your learned phrases | kill the "gm" alias | forget that phrase
    the "eow" shortcut can go | stop treating [sb] as [the backlog] | stop reading "rr" as releases
    scrap the alias [zz] | "pulse" should be forgotten | ditch that phrase I taught you | bin the shortcut [ff]
    I want "mine" unlearned`,
  list_integrations: `
    what are you plugged into | can you see my Jira | which accounts have I hooked up | is the calendar sync working
    what third-party tools are wired in | is GitHub connected | which tools are hooked up | am I linked to Slack
    show my connections | how do I connect Jira | do you work with Notion | what apps do you integrate with
    is my calendar connected | connected accounts | check my integrations | can you talk to Linear
    connect my Google Calendar | which providers are set up | status of my connections
    do you have access to Confluence | what's linked to my account | hook up GitHub | set up Slack
    with which services you are connected | is the Jira link healthy | integrations | do you support GitLab
    what accounts have I authorised | why can't you see my calendar, is it connected | what systems can you reach
    am I signed in to GitHub | which accounts are linked | I want to link my Notion | what data sources do you have`,
};
