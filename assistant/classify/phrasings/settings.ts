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
    list your last few changes
    receipts pls | activty log | your paper trail | everything you did on my behalf | did you change anything today
    which modifications you have made | um what have you been up to for me
    something looks different, could you show the changes you made | what edits came from you
    what did piper do yesterday | trail of your changes | what have you filed or closed for me
    account for your actions this week | last five things you did | history of your edits
    what went out in my name through you | your change receipts | did that last action of yours go through`,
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
    that shouldn't have happened, roll it back | backtrack on that | un-do the last bit | I want that change reverted
    scratch that, reverse it | whoops wrong one, revert | udno | hey, I didn't mean to do that, put things back
    please to cancel what you did just now | um no no change it back | Would you kindly reverse the previous change?
    unwind that last thing | rewind one step | my bad, restore how it was | pretend I never asked and roll it back
    un-do the assignment you just made | I regret that, take it back | nope, revert revert
    can u undo the label change | that hit the wrong ticket, reverse it | go back to before my last request
    rollback pls | I want that last edit undone | retract what you just did | spoke too soon, flip it back
    cmd+z that | return everything to the way it was a minute ago | fat fingered it, undo | nix that last change
    backtrack on that action | ugh, reverse the bulk update | that shouldn't have happened, unmake it | revret last
    do-over, wipe out the change you made | hit undo for me | boss says no, so roll that change back`,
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
    my time zone is [UTC]
    just landed in [Singapore], fix my clock | tz [Europe/Madrid] | my day runs 7 to 3 these days
    I clock off at 4 and start at 8, save that | switch me over to [Eastern] time
    hey, relocated to [Lisbon], times should follow | timezoen should be [Asia/Kolkata] | put me on [UTC]
    new shift is 12 to 8, update my hours | please to show hours in time of [Warsaw]
    um my work day is nine thirty to six | I want all times in [Central]
    Could you adjust my working day to 8:30 until 17:00? | working out of [Denver] from now on
    you've got my zone wrong, it's [Australia/Perth] | bump my working hours to 10 to 7
    treat 6am to 2pm as my work hours | back home in [Chicago], reset the timezone
    I'm a 9 to 6 person, note it in my settings | flip my clock to [CET] | going part time, hours are 9 to 1
    my local time is [Dubai] time | wokring hours 8-5 | go by [Toronto] time for me
    store 11:00 to 19:00 as when I work | everything's three hours off, I'm on [Pacific]
    based in [Nairobi] now, change my settings | shorten my workday to 9 to 4 | my profile needs the [Seoul] time zone
    on the clock from 7:30 to 4:30 going forward | can u make my tz [Brisbane]
    morning, I keep hours of ten to six now | run my times on [Mountain] please | summer schedule: I work 8 till 2
    localise my times to [Sao Paulo]`,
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
    take "mine" to mean [my issues] | if I ever type [zz], [show my reminders] | alias [ff] to [find free time]
    whenever I write [gm], [show my agenda] | "fires" is my word for [list urgent bugs]
    alias [td] to [show my todos] | let [lay of the land] stand for [status report]
    new shortcut: "mine" does [list my issues] | hey, if I ever say [catch me up] just [show what changed]
    I want "sitrep" to trigger [my standup] | take [the pile] to mean [the backlog]
    leran that [cal] means [show my calendar] | please to understand "daily" as [show my standup]
    um when you hear [what's cooking] do [list open PRs] | map "bugz" to [list open bugs]
    in our team [the fridge] means [stale issues], learn it
    Could you memorise that "recap" is short for [what changed this week]? | make a macro "am" that runs [show my day]
    bind [zz] to [snooze the reminder] | pick up some lingo: "orphans" are [unassigned issues]
    next time I go [hit me], [show my top priority] | define "radar" as [list my reminders]
    I'm tired of typing it, so "sr" should mean [status report] | interpret [roll call] as [list projects]
    add to your vocabulary: "docs" equals [list my files] | let me train you on a new expression
    treat [yolo] as [close the issue] | save an abbreviation, "ms" for [list milestones]
    by [my plate] I always mean [my todos], remember | set up the keyword "pulse" for [analyze the repo]
    can u learn "nxt" = [my next meeting] | saying [lights out] should [show what I did today]
    here's a code word, "red" means [show blockers] | associate [inbox zero] with [list notifications]
    going forward read "q" as [list my issues] | I'd like to show you one of my own phrases
    nickname [list closed issues] as "graveyard" | hook the phrase [coffee time] up to [show my standup]`,
  list_learned: `
    what lingo of mine do you know | which nicknames have I given things | show the vocabulary you've picked up
    remind me which shortcuts I set up | what have I trained you on | what shortcuts do I have | list my aliases
    which phrases have I taught you | show my custom commands | what words of mine do you know
    show what you've picked up from me | my shortcuts | what lingo have you learned
    which phrases you learned from me | do you remember any of my expressions | show the taught phrases
    what nicknames for commands are saved | review my aliases | what corrections have you remembered | learned phrases
    I forget which shortcuts I made | what have I taught you so far | what vocabulary have you got from me
    show saved phrases | which aliases exist | what custom phrases do you understand
    what lingo have you picked up | my taught phrases | lerned phrases | what shorthand of mine do you know
    which aliases have I set | custom vocab pls | which words you learned from me | um what sayings did I teach you
    it's been a while, could you list the phrases you learned | my personal shortcuts | what expressions of mine stuck
    show your phrasebook | any phrases saved for me | what jargon did you get from me | learned list
    how many phrases have I taught you | my wording mappings | what have you memorised from my corrections
    run through my custom triggers | have you picked up any of my slang | glossary you built from me`,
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
    I want "mine" unlearned
    kill the [gm] shortcut | nuke all my aliases | drop the phrase "sitrep" | I never use [hit me], unlearn it
    wipe what you learned about [the pile] | foget the alias [td] | hey, "fires" shouldn't mean anything any more
    scrub [yolo] from your vocabulary | please to not remember the phrase [daily] | um get rid of that shortcut radar
    unbind [zz] | I taught you [roll call] wrong, erase it | Would you kindly discard my custom phrase "recap"?
    ditch the "am" macro | bin learned phrase 2 | we're done with the [pulse] alias
    clear out every phrase I've taught you | unteach [lights out] | quit reacting to my shorthand [sr]
    take "nxt" off my taught phrases | [my plate] keeps misfiring, lose that shortcut | retire the code word "red"
    purge my custom lingo | can u unmap [cal] | I want the [orphans] phrase gone | scrap the last phrase you learned
    no more special meaning for [coffee time] | toss the abbreviation "ms" | blank slate please, unlearn it all
    remove form memory the phrase [the fridge] | axe the third alias | stop understanding [catch me up] as a shortcut
    morning, the "bugz" shortcut can go | let go of the definition I gave for [graveyard] | zap my [q] alias`,
  list_integrations: `
    what are you plugged into | can you see my Jira | which accounts have I hooked up | is the calendar sync working
    what third-party tools are wired in | is GitHub connected | which tools are hooked up | am I linked to Slack
    show my connections | how do I connect Jira | do you work with Notion | what apps do you integrate with
    is my calendar connected | connected accounts | check my integrations | can you talk to Linear
    connect my Google Calendar | which providers are set up | status of my connections
    do you have access to Confluence | what's linked to my account | hook up GitHub | set up Slack
    with which services you are connected | is the Jira link healthy | integrations | do you support GitLab
    what accounts have I authorised | why can't you see my calendar, is it connected | what systems can you reach
    am I signed in to GitHub | which accounts are linked | I want to link my Notion | what data sources do you have
    whats hooked up | are we wired to github | integratons | is my calendar plugged in | which accounts can you reach
    connectors pls | do you have access to my Slack | with which apps you are connected | um is Notion set up
    nothing seems to sync, could you check which services are connected | what are you talking to behind the scenes
    is the GitHub connection live | third party connections | what's still not connected
    how would I hook up my calendar | which providers are supported | am I signed in to Google with you
    connection status | what apps do you plug into | did my Slack auth go through | which of my tools can you see
    linked services overview`,
};
