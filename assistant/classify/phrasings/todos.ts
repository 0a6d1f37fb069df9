export const todos = {
  list_todos: `
    what do I need to get done today | what jobs are waiting for me this weekend
    which of my tasks are for project Atlas | what have I still got to do | run through my open tasks
    what's not ticked off yet | remind me what's on my list | which to-dos are due by Friday | my action items
    what errands did I write down | what's on my to do list | read me my to do list | read back my tasks
    what do I have to do | what do I still need to get done | tell me what's on the todo list
    what chores are on my list | what's left on my list | go through my list of things to do | recite my todo list
    let me hear my to-do list | open my task list | is [laundry] on my to do list
    did I put [booking the venue] on my todo list | do I have [expenses] on my list of things to do
    check if [the survey] is on my task list | does my todo list include [calling the bank]
    have I added [the budget review] to my todos | is there anything about [hiring] on my to do list
    anything on my to do list for tomorrow | what tasks do I have today | is my todo list empty
    what items are on my checklist | my todos | outstanding tasks of mine | what errands have I got
    which things I must do today | what have I not ticked off yet | pull up the to dos | what did I write on my list
    todo list | I forgot what I'm supposed to do, check my list | how long is my to do list
    what's first on my todo list | display my pending items | show completed todos | what are my overdue todos
    bring up my list | what's listed | what lists do I have | give me a rundown of my personal tasks
    I wonder what's on my to do list | what else is on the list | name the items on my list
    what tasks are still open on my list | let me know what I need to do this week
    what remains to be done on my list | I have a spare moment, what's on my list | remind me what's on my to do list
    remind me of the things I have to do | what have I promised myself to do | any tasks due this week
    what's still unchecked | what did I jot down to do | tell me if [the tax form] is on my list
    will [cleaning] be on my to do list today | what's due today | do I have anything to do
    the tasks I have pending, which are | let's see the checklist | what are the things on my list for the weekend
    what's hanging over me | what's on my plate | what have I still got to tick off | what's left to do
    anything left on the list | what do I need to get done | list all the things I have to get done
    tell me all I still have to do | what has to be done today | tell me what needs doing
    todos? | whats on my checklist | todso | what's still unticked | rattle off my tasks | chores left
    which tasks I have in my list | um read out my to do's
    wrapping up for the day, could you show my remaining todos | did I put [call the bank] on my list
    tasks due this week | my punch list | open items on my list | how long is my todo list
    is [book flights] still on there as a todo | personal task list | anything on the list for tomorrow | undone todos
    pull up the to-dos | what haven't I crossed off`,
  add_todo: `
    make sure [changing the filters] is on my to do list | write on my todo list [chase the contract]
    note to self: [ask about the budget] | one more for my list: [renew the certificate]
    I owe Dana [the pricing numbers], make that a task | chuck [tidy the wiki] on my todos
    action item for me: [draft the survey] | write down that I have to [book the room]
    track [updating the deck] as a personal todo | put [mowing the lawn] on my to do list
    add [laundry] to my list of things to do | add [dusting] to my chore list
    place [pay the invoice] on my todo list | I need [renew passport] added to my to do list
    include [cleaning the garage] on my task list | throw [order new badges] on the list
    stick [email the auditor] on my list | jot down [check the analytics] | pop [prep the demo] on my todos
    insert [water the plants] into my to do list | my to do list needs [buy stamps] on it
    on my to do list, add [wash the car] | to my list of tasks add [send the NDA]
    I have to [write the brief], put it on my list | [call the supplier], add that to my todos
    new todo [read the contract] | new item on my list: [fix the slides] | create a todo to [compare vendors]
    make a todo for [the expense report] due Friday | update my to do list with [pick up the parcel]
    add an item to my list | add something to my to do list | put a new entry on my list | create a new to do list
    [vacuuming] needs to go on my to do list | make a note to [ask legal about cookies]
    save [interview five users] as a task for me | list [grooming the dog] on my todos
    add in my todo list [to prepare the report] | I want to add [pay rent] to my to-do list
    to do: [send the minutes] | note [order toner] on my task list | append [book flights] to my list
    I need to add [dishes] to my chores | add [team offsite agenda] to the list for tomorrow
    put down [update the FAQ] as something I need to do | enter [file expenses] in my to dos
    give me a todo to [review the designs] by Thursday | add a high priority todo [sign the lease]
    personal task: [update my goals] | add [sort the photos] to my errands
    before I forget, add [reply to the auditor] to my list
    got to [prep interview questions] at some point, todo that | another thing for the list, [order swag]
    can [rewriting the intro] go on my todo list | park [look into SSO pricing] on my list
    add a task for me to [read the RFC] | log a personal task to [clean my inbox]
    I should [thank the beta testers], add a todo | task for myself: [plan Q3]
    queue up [review analytics] on my to dos | I need to do [the dishes], put it on my to do list
    I've got to [send the recap], add it to my list | [renew the licence] should be on my list
    one more thing to do: [chase the PO] | my list is missing [book the venue], add it
    bung [fix the deck] on my to do list | whack [call finance] on the list | pencil [read the brief] onto my todos
    add to-do [cancel the trial] | todo [delete the old branch] | add todo [close the books]
    new task [remove the banner] | something for my to do list, [plan the retro]
    tack [email the lawyer] onto my tasks | make [writing the FAQ] one of my todos | I need a todo for [the tax forms]
    keep [order laptops] on my list of things to do
    stick [book the venue] on my list | gotta [redo the forecast], jot that down
    note to self: [read the churn report] | one more thing for my plate, [interview prep]
    pop [expense the flights] in my todos | add tood [sign the NDA]
    hey, boss wants me to [draft OKRs], make it a todo | chuck [order swag] onto the to-do pile
    my checklist needs [update the FAQ] | please to insert in my tasks [translate the deck]
    um put down [call the bank] as a to do | action item for me: [share the survey]
    I owe Dana [a pricing proposal], track it on my list | queue up [review resumes] in my personal tasks
    Would you be good enough to list [renew my passport] among my todos? | to do, [fix my slides], due Thursday
    [write release notes] goes on my list | throw in a high priority todo to [answer the auditor]
    pencil [tidy the wiki] onto my task list | I still have to [approve the invoices], write that on my list
    capture a personal task, [prep for the QBR] | can u todo [ping legal] | tack [buy a monitor] on the end of my list
    just left the sync and I picked up [vendor comparison]. add to my tasks
    save [watch the user interviews] as something to do | new item on my checklist [cancel the trial]
    I want a todo for [updating personas] | log a to-do for Monday, [plan the offsite]
    morning! today's list should include [inbox cleanup] | scribble down [thank the beta testers] for me to do
    low prio task for myself: [sort bookmarks] | slap [competitor teardown] on my todo
    make room on my list for [the hiring plan] | my homework is to [size the market], note it
    append [test the signup flow] to my to-dos | + todo [send W-9] | park [rethink onboarding] on my own list
    need [finish the PRD] in my tasks by end of week | give me a task to [check analytics]
    keep [ask about the budget] on my to do list please | urgent todo!! [reply to the CEO]
    ad to my lsit [print badges] | let's get [roadmap slides] onto my todos | enter [book a flight] as a to-do item
    I ought to [clean up the dashboard], list it | something else I must do: [nominate a mentor]. add it
    create for me one task [prepare the demo] | drop [review the contract] into my todo list
    put me down for [writing the recap] in my todos | also [collect quotes], same list
    record a todo under Atlas to [confirm the scope] | [update my goals] is a new todo, due the 15th
    before I head out, add [charge the demo phone] to my things to do | could my task list get [peer feedback] too
    start a to-do about [the partner email]`,
  complete_todo: `
    [the survey] is sorted, tick it | knocked out number 3 | just wrapped up [the deck], mark it off
    strike [the invoice] through, it's finished | the first two on my list are done | got [the expenses] done
    close out my [hiring] todo | cross [laundry] off my to do list | check off [the budget review]
    tick [call the vendor] off my list | cross off [grocery shopping] | scratch [dishes] off the list, it's done
    I finished [the slides], check it off | I'm done with [the expense report] | [the survey] is done, tick it off
    mark [vacuuming] done on my todo list | I did [the dishes], cross it off | complete todo 4
    finish task 2 on my list | done with number 3 | tick off the first one | check off the last item
    set todo 5 to completed | mark that todo finished | I've completed [the onboarding doc]
    finished [reviewing the deck] | knocked out [the release notes], mark it done
    strike [pay the invoice] through on my list | I took care of [the contract], mark it off | that task is complete
    todos 1 and 3 are done | check everything off my list | close out my todo about [the newsletter]
    you can cross [booking the room] off | update my list, [the report] is finished | put [call Dana] as done
    flag the [hiring] todo as complete | just wrapped up [the audit], tick it
    mark off [cleaning] from my list of things to do | the second todo is finished
    complete the [roadmap] task on my list | check the box for [send agenda] | done: [write the summary]
    got [the budget] sent, so tick that off | that's [the newsletter] out of the way, check it off
    cross the top one off | I have done todo 3 | mark the [vendor] task finished | number 2 is sorted
    all done with [the report], mark it complete | tick that off | check it off my list
    check [the ironing] off of my list | check [groceries] off my todo list
    cross [paying bills] off of my to do list | tick [the agenda] off of the list
    [the deck] is finished so you can tick it | that's todo 2 done | I've sorted [the invoice], off the list it goes
    [calling the bank] is taken care of | todo 4 can be ticked off | wrapped up [the survey]
    nailed [the presentation], mark it done | I already did [the expenses], check it off
    consider the first todo done | just sent [the recap], that one's done | got [the booking] done
    [the report] is in the bag, cross it out | put a tick next to [laundry] | did the second one
    I have finished the task [update the wiki] | task 3 complete | one down: [email Jo], mark it
    I'm through with [the review] task | check off [call the bank] | check off [send invoice]
    tick off [book flights] | cross off [email Dana] | the second task is done | the last todo is complete
    my first task is finished | that one is done | the [budget] task is finished | I finished [the budget]
    I finished [the hiring plan] | I've finished [the slides] | I completed [the survey]
    I just finished [the write-up] | I finished [the release notes] | I've done [the expenses]
    I'm finished with [the audit]
    tick off [the expense report] | knocked out [the slides], check it off | [book the venue] is done and dusted
    strike todo 4, did it | we're done with the [survey] todo | compelte todo 2
    just wrapped up [interview prep], update my list | hi, I took care of [the NDA], you can tick it
    scratch [call the bank] off, finished | todo 5 sorted | please to mark as made my task [translate the deck]
    um number three on my list is finished | smashed the first two todos
    finally got through [the inbox cleanup], mark it | Could you kindly record my [passport] todo as completed?
    put a checkmark next to [order swag] | that to-do is handled | all my todos are done, tick the lot
    close out my [forecast] todo | did [the peer feedback] yesterday, cross it out
    consider [the FAQ update] finished on my list | nailed [the demo prep], done | check the box on item 6
    I sent the invoice so the [invoice] task is complete | todo 1 done | chalk up [release notes] as done
    can u tick 2 and 3 | last thing on my list is taken care of | I want the [OKR] todo shown as finished
    got [the hiring plan] out of the way | morning! [vendor comparison] is ticked, mark it so | flip todo 7 to done
    already dealt with [the auditor email], check that one | mark of [print badges] as doen
    one down: [book a flight] | my [analytics] to-do is in the bag | cross the top one off, I did it
    [thank the testers], completed that | polished off todos 3 through 5 | count [the recap] as done
    been there done that on the [contract] todo | I have finish the task two of my list
    set my [budget] task to complete | phew, [the board deck] is finished. tick | resolve todo 8
    draw a line through [buy a monitor], it's done | today's todos are all wrapped
    did the second item, please update | give [the offsite plan] a tick
    after two weeks I've at last completed [the teardown] | yep [timesheet] is done, check | done w/ todo 9
    log the [personas] to-do as accomplished | the overdue todo is finished now
    banged out [the partner email] so cross that off`,
  delete_todo: `
    I've dealt with [the car], so take it off my to do list | bin the [survey] todo
    I'm not going to do [the wiki cleanup], take it off my list | lose task 4
    that to-do is irrelevant now, remove it | ditch the last item on my list | I added [the invoice] twice, delete one
    take [laundry] off my to do list | remove [mowing] from my list of things to do
    delete [buy stamps] from my todo list | erase [the survey] from my tasks | drop [the blog post] from my list
    get rid of [dishes] on my to do list | clear my to do list | wipe my todo list | empty my task list
    delete everything on my to do list | remove all items from my list
    I no longer need to [call the vendor], take it off my list | nix [vacuuming] from my todos | bin todo 4
    trash the second todo | remove the last item on my list | remove that from my list
    take everything off my list of chores | blank out my to dos | delete my list | throw away the [hiring] todo
    scrap the task about [the newsletter] on my list | remove item 3 | delete the completed todos
    clear out my finished tasks | discard the [budget] todo | [the offsite] can come off my to do list
    cancel [dry cleaning] from my list | erase the list | take off [pay rent] from the todo list
    eliminate [filing] from my task list | delete an item from my list | reset my to do list
    I want [ironing] removed from my list | kill that todo | [the survey] isn't happening, take it off my list
    I added todo 5 by accident, delete it | lose the [newsletter] todo
    we dropped [the webinar] so remove that task from my list | start my to do list over | purge my todos
    strip [mopping] out of my to do list | delete that to do | I don't want [painting] on my list any more
    todo 3 can go | [the webinar] doesn't belong on my list, remove it
    I won't be doing [the survey], drop it from my todos | never mind the [newsletter] todo, delete it
    chuck out todo 2 | axe [the blog post] from my list | forget the todo about [swag]
    the [hiring] task should come off my list | zap the last todo | toss that task
    nuke todo 4 | kill the [swag] todo, not doing it | bin [order badges] from my list
    added [call the bank] by mistake, remove it | wipe my finished todos | delte todo 2
    hey, the [offsite] task is irrelevant now, ditch it | scrap item 3 on my list
    please to erase my task [translate the deck] | um throw out the last to do
    I'm never going to [sort bookmarks], drop that todo | purge the completed ones from my todo list
    Could you discard the to-do about [the trial]? | axe todos 5 and 6 | [buy a monitor] doesn't belong on my list
    trash the duplicate todo | empty out my whole task list | I want the [survey] to-do gone
    yank [the teardown] from my todos | trip's cancelled so lose the [flight] todo | rm todo 1 | toss my [FAQ] task
    zap the top todo, it was a test | can u get [peer feedback] out of my todos, not needed
    sweep away all the ticked todos | the [personas] todo can go in the bin | abandon the [wiki cleanup] to-do
    not my job any more, delete [vendor comparison] from my tasks | todo 7 shouldn't exist
    chuck out the [recap] item | morning! prune todo 8 please | scrub [print flyers] from the checklist
    cancel my todo about [the NDA] | blow away all my to-dos | remvoe the [budget] task from my lsit`,
  list_reminders: `
    what nudges have I got coming | what will you be pinging me about | have I got anything set to go off today
    run through my pending reminders | what alerts are queued for me | am I getting a reminder about [the invoice]
    what are my reminders | what reminders do I have | read my reminders | tell me what's on my reminder list
    what did I ask you to remind me about | any reminders for today | what was I supposed to remember
    what did I want to remember | is there something I asked you not to let me forget
    what am I meant to be remembering | list all reminders | do I have a reminder for [the dentist]
    did I set a reminder to [call Mum] | is there a reminder about [the invoice] | have I got any reminders set
    check my reminders | what's my next reminder | when is my reminder for [the review]
    go over the things I told you to remind me of | what was it I didn't want to forget | reminders
    remind me what my reminders are | repeat my reminders back to me | which nudges are queued
    what are you going to ping me about | upcoming reminders this week | how many reminders are there
    I made some reminders, what were they | what did I put on my reminder list | open the reminder list
    are any reminders pending | recall my reminders | what was that thing I wanted a reminder for
    show the follow-ups I have going | which reminders I have tomorrow | let me hear the reminders I saved
    what have I asked to be reminded of | I know I asked you to remind me of something, what was it
    what's coming up reminder wise | are you holding any reminders for me | what alerts have I set with you
    what do I need to remember today | tell me what I was trying to remember | what's in my reminders for Friday
    pending pings | what are you going to nudge me about | remindrs | any nudges queued | what follow-ups are coming
    when will you ping me next | alerts I've set | which reminders I have put | um what reminders are lined up
    I set a few last week, could you show the reminders left | did I set a reminder about [the visa]
    nudges for Friday | reminder queue | what will go off today | am I getting pinged about [payroll]
    outstanding follow ups | how many reminders are waiting | what did I want a heads up on | run through my nudges
    any alarms set with you for tomorrow | upcoming prods | still got that reminder for [the invoice]?`,
  create_reminder: `
    remind me of [our anniversary] every year | set up a reminder so I remember [the parents' evening]
    give me a shout at 4 to [send the notes] | poke me on Monday about [the renewal] | buzz me in half an hour
    I'll forget to [submit the form], so ping me at noon | bug me every Friday to [do my timesheet]
    give me a heads-up tomorrow about [the demo] | drop me a reminder at 6 to [leave] | set a reminder
    make me a new reminder | I need a reminder | create a reminder for me | can I set up a reminder | remind me later
    remind me about something | add a reminder | set a reminder to [pay the rent] on Friday
    set a reminder for [the budget meeting] at 3pm | make a reminder to [take out the bins] tonight
    new reminder: [call the plumber] | I need to be reminded to [feed the cat] at 6
    I'd like a reminder to [check the oven] in 20 minutes | don't let me forget to [send the deck] tomorrow
    help me remember to [buy milk] | remind me of [Dana's birthday] next week | remind me that [the car needs fuel]
    tomorrow at 8 remind me to [take my pills] | in an hour remind me about [the laundry]
    give me a nudge at 5 to [log my hours] | notify me on Monday about [the renewal]
    send me a reminder about [the board pack] at noon | buzz me in 10 minutes to [join the call]
    tell me to [stretch] every day at 3 | remind me every Monday to [update the roadmap]
    give me a heads up before my next meeting | remind me 10 minutes before [the review]
    put [call the bank] on my reminder list | add [renew insurance] to my reminders
    schedule a reminder for tomorrow morning to [email Jo] | I mustn't forget [the tax return], remind me Friday
    set up a notification for [the webinar] on Thursday | poke me about [the contract] this afternoon
    make me remember [to call the client] at 4 | reminder to [water the plants] at 7
    I want you to remind me about [my appointment] | save a reminder that [the trial ends] on the 30th
    shout at me at 2 to [eat lunch] | prompt me tomorrow to [chase finance]
    set an alert for [the launch] two days from now | remember to remind me to [pick up the kids]
    get me a reminder for [the gym] | bug me about [the invoice] on Tuesday
    I always forget [timesheets], ping me Friday at 4 | at half past two tell me to [call the bank]
    make sure I [send the invite] before noon | I'll forget otherwise so remind me about [the keys] tonight
    give me a shout tomorrow about [the quote] | remind me | remind me tomorrow
    I want to be reminded about [the meeting] an hour before | drop me a reminder on the 1st to [pay rent]
    flag [the renewal] to me next Monday | jog my memory about [the slides] at 8 | set reminder [dentist] 3pm
    [book the venue], remind me tomorrow | [renew the licence], ping me on Friday
    [call the clinic], set a reminder for 9 | remind me in an hour to [do something about the backlog]
    remind me at 5 to [do the laundry] | remind me tomorrow to [do something nice for Jo]
    remind me in 2 days to [do my expenses] | I could use a nudge at 4 about [the report]
    a reminder for [the call] at 2 would be great | I'll need reminding about [the visa] on Monday
    I have to [ring the bank] at 3, remind me | holler at me tomorrow about [the budget] | hit me up at 6 to [leave]
    tap me on the shoulder at noon for [lunch] | come Friday, remind me to [send invoices]
    nag me daily about [the timesheet] | I can't forget [the demo] tomorrow, set a reminder
    let me know at 5 that [it's time to go] | have me [check the logs] in an hour
    reminder for tomorrow 9am, [call Raj] | I need a ping on Thursday re [the offer]
    ping me at 4 to [join the webinar] | nudge me Thursday about [the renewal]
    give me a shout in an hour to [check the build] | poke me tomorrow morning re [the offer letter]
    I'll forget to [submit expenses], so buzz me at 5 | remnd me at noon to [eat]
    need a heads up 10 minutes before my next meeting | hey, bug me every Friday to [send the update]
    holler at 2:30 about [the demo] | please to remember me Monday to [pay the invoice]
    um in twenty minutes tell me to [move the car] | set an alarm for 6pm, [pick up the kids]
    make sure I [call Priya] at 11 tomorrow, remind me | jog my memory next week on [the pricing test]
    Would you mind prompting me on the 1st to [run payroll]? | hit me up in 45 min to [review the PR]
    reminder 3pm [stretch] | I want a nudge each morning to [read the metrics]
    the trial ends on the 20th, warn me on the 19th to [cancel it] | nag me daily at 9 to [log my hours]
    drop me a reminder tonight about [packing] | tap me on the shoulder at 10 for [the launch check]
    alert me Wednesday to [chase the vendor] | can u ping me eod abt [the deck]
    [renew the cert], remind me in two weeks | flag [the board prep] to me on Tuesday morning
    I'm heading into a workshop, afterwards at 4 remind me to [email Sam] | send me a prod at 8 to [take my pills]
    notify me in half an hour to [flip the flag] | wake me up about [the RFP] on June 3
    mustn't miss [the grant deadline], ping me Friday | dm me at 1 saying [book lunch]
    timer for 15 minutes to [rejoin the call] | good morning, I'd appreciate a reminder at 2 to [sign the contract]
    schedule a nudge for Sunday, [plan the week] | bring [the headcount question] back up with me tomorrow
    every month on the 5th ping me to [review costs] | give me a kick at 3 to [start the PRD]
    set remidner tmrw 9am [visa form] | let me know at 5:30 that it's time to [leave]
    a little reminder after lunch to [call mum] would be great | shout at me in 10 to [stop scrolling]
    buzz me five minutes ahead of my next call | I need reminding on Saturday about [the gift]
    put a reminder on [the security training] for next Monday | yell at 4:45 so I [post the notes]
    help me remember to [water the ferns] at 7 | circle back to me in 3 days about [the partnership]
    pop up a reminder at quarter past two for [the survey] | make for me an alert at 16h to [phone the client]
    weekly ping on Mondays please, [groom my inbox] | come Thursday, remind me [the freeze starts]
    gimme a nudge in 2h, [laundry] | cue me at 9:55 to [start recording]
    at six tonight prompt me to [back up my laptop]`,
  snooze_reminder: `
    I'm busy, ping me about that again in 20 | not yet, try me after lunch | kick that reminder to tomorrow
    five more minutes | hold that nudge until Monday | defer the [invoice] reminder | come back to me with that later
    snooze | snooze it | snooze for an hour | remind me again in 15 minutes | not now, ask me again tomorrow
    push that reminder to Friday | postpone the [dentist] reminder | move my reminder to 4pm
    bump the reminder by a day | give me ten more minutes on that reminder
    reschedule the [invoice] reminder for Monday | put that reminder off until next week | ping me again later
    change the reminder to 6 o'clock | hit snooze | defer the second reminder
    shift the [rent] reminder to tomorrow morning | come back to me with that in an hour | make that reminder later
    kick that reminder to the afternoon | nudge me about it again after lunch | delay it by 20 minutes
    repeat that reminder in two hours | change the time of my [gym] reminder to 7 | push back my reminder
    bring the [call] reminder forward to 2pm | snooze reminder 3 till tonight | try me again in five minutes
    update the reminder so it goes off at 9 | I'm in the middle of something, snooze that
    can that reminder wait until 5 | same reminder but tomorrow | remind me of that again tonight
    later, say in 30 minutes | roll the reminder over to Monday | push it back an hour
    give it another day, that reminder | hold the reminder until 3 | hold that for ten minutes
    move the [tax] reminder to next month | slide the [rent] reminder to Thursday | remind me again at 6
    remind me again tomorrow | drag that reminder out another hour | not yet, give me another 20 minutes
    that reminder can wait till tomorrow | I need that reminder later, make it 5pm | punt the reminder to Friday
    bother me with that after lunch instead | knock the reminder back an hour
    the [rent] reminder should be on Monday instead | park that reminder until tonight | try again tomorrow morning
    gimme 10 more minutes on that reminder | bump the [timesheet] reminder to 5 | busy, ping me again at 3 | snoze 15
    in a meeting, come back with that in half an hour | park the [renewal] reminder till Monday
    please to repeat this reminder after one hour | um nudge me again after lunch | punt reminder 3 to next week
    Could you defer my [visa] reminder until Thursday? | can't right now, re-ping in 20
    shift the [payroll] nudge to 4pm | hold that reminder for two hours | too early, try me again tonight
    I need the [gift] reminder a day later | slide my reminder back 30 min | put off the [expenses] alert until Friday
    reschedule the [call mum] reminder for Sunday | driving, buzz me again in 45
    let that reminder sleep till morning | move reminder 1 to noon | can u re-remind me tmrw
    hey, the [deck] ping should come at 6 instead | bug me about that again later | ring that one again in ten
    not ready yet, stall the reminder an hour | roll the [RFP] reminder over to Wednesday | postpoen that nudge
    mute it for 20 minutes then remind me | same reminder, but next Tuesday | shove the alarm back a bit
    thanks, bring it up again at 2`,
  cancel_reminder: `
    quit nagging me about [the timesheet] | kill the 4pm reminder | I've done it already, so scrap the reminder
    you can stop pinging me about [the renewal] | switch off the Friday nudge | call off that reminder
    delete my reminder | remove the reminder about [the invoice] | get rid of the [gym] reminder
    stop reminding me about [the survey] | clear all my reminders | kill that reminder
    I no longer need the reminder to [call Mum] | scrap tomorrow's reminder | drop reminder 2
    erase the reminder for [rent] | switch off the [water] reminder | dismiss the reminder
    take [the dentist] off my reminder list | quit nagging me about [timesheets] | call off the follow-up
    no more reminders about [the renewal] | disable my weekly reminder | forget the reminder about [lunch]
    unset the 3pm reminder | remove all reminders for today | enough with the [stretch] pings, stop them
    stop following up on #8 | bin the last reminder | cancel the nudge about [the deck] | wipe my reminder list
    end the recurring reminder | delete the alert for [the webinar] | I did it already, cancel the reminder
    the [dentist] got cancelled so remove that reminder | you can stop reminding me about [rent]
    that reminder is obsolete, delete it | silence the daily [water] reminder for good
    take away the reminder for Friday | cancel reminders 1 and 2 | lose the 9am reminder
    I don't want the [gym] reminder any more | don't remind me about [the rent] any more | the [gym] reminder can go
    I'm done with the [water] reminder, kill it | you can drop the nudge about [taxes]
    lay off the [timesheet] reminders | that reminder needs deleting | ditch the reminder for tomorrow
    never mind the [dentist] reminder, cancel it | axe the daily ping | stop bugging me about [the report]
    shut that reminder off | that nudge can be dropped | the [rent] ping can be cancelled
    kill the [timesheet] reminder | nuke all reminders | quit nagging me about [expenses]
    already paid, so scrap the [invoice] reminder | cancle reminder 3 | no more pings about [the renewal]
    hey, ditch tomorrow's reminder | call off the follow-up on #12 | please to not remind me more of [the visa]
    um get rid of the six o'clock reminder | bin the weekly nudge
    Would you switch off my reminder regarding [payroll]? | we're done with the [launch] reminder
    drop the [stretch] alarm | I want that recurring reminder gone | enough with the [hydration] pings
    axe reminders 1 and 2 | never mind reminding me about [the gift] | disable the [metrics] nudge for good
    trip is off, lose the [packing] reminder | wipe my pending follow-ups | stop chasing issue 31 for me
    dismiss the [RFP] reminder permanently | can u unset my 3pm reminder | the [demo] reminder can go
    zap that alert, set it by accident | don't bother pinging me on Friday after all
    end the daily [log hours] reminder | trash my last reminder | shut off the nudges for [the survey]
    morning, remvoe the reminder on [parking] | you can stop bugging me to [call the vendor]
    scratch the Monday reminder | take away the alarm for [lunch] | abort the [cert] reminder`,
  follow_up: `
    if #14 is still untouched on Monday, give me a shout | circle back on ticket 33 in a couple of days
    should 20 go quiet for a week, tell me | keep tabs on bug 8 and warn me if nobody picks it up
    in case there's no answer on #61 by Friday, bump it | monitor issue 47 until Thursday and flag it if it's stuck
    follow up on #12 in three days | check back on issue 40 next week | if nobody touches #7 by Monday, ping me
    chase #18 on Friday if it's still open | keep an eye on #22 until Thursday
    watch ticket 9 and tell me if it stalls | nudge the assignee if #31 is quiet for two days
    if there's no reply on 14 by tomorrow, comment [any news?] | circle back on that issue in a week
    set a follow-up on bug 55 | remind me if #6 is still unresolved on Wednesday | ping me if that ticket goes stale
    tell me if #20 hasn't been fixed by the end of the week | unless #3 is closed by Friday, remind me
    monitor issue 17 for the next 5 days | check in on #45 on Monday | if it's still stuck next week, let me know
    make sure #11 gets a response by Tuesday | chase that up in two days | follow up on it tomorrow
    warn me if nothing happens on PM-12 this week | look at #28 again on Friday and poke them if nothing changed
    keep tabs on #16 | I don't trust #12 to move, check on it Thursday | give #8 until Friday and then nudge me
    if 19 is untouched in a week, comment asking for an update
    come back to ticket 4 in two days and see if anyone replied | stay on top of #33 for me until Monday
    bug me if #5 sits idle till Wednesday | keep watch over #9 until Monday
    keep checking ticket 3 and ping me Friday | if nobody replies on 21 by Monday ping me
    if 14 has not changed by Friday give me a nudge | let me know if #4 is still open on Tuesday
    #12 needs chasing if it's quiet by Friday | should 14 still be open on Monday, tell me
    in case nobody answers #9, ping me in two days | babysit ticket 22 till Thursday
    I want a nudge if 6 hasn't budged by next week | keep me honest on #40, check it Friday
    revisit issue 3 in a week | don't let #18 go stale, check in three days
    if #42 is still sitting there Thursday, ping me | keep tabs on 17 and shout if it's quiet for 3 days
    babysit ticket 63 till Friday, tell me if nothing happens | nudge the thread on #28 if no one answers by Monday
    folow up on 75 next week | hey, should #51 go stale by the 10th, let me know
    chase up bug 36 in two days unless it's closed
    I don't want #84 slipping, check it Wednesday and flag if unchanged
    please to control issue 45 after 3 days if no answer | um if ticket twelve has no owner by tomorrow tell me
    circle back on #67 in a week if it's stuck | Would you look in on issue 93 on Friday and alert me if it's idle?
    watch 58, holler if no movement by Tuesday | poke #31 with a comment if it's silent till Thursday
    stay on top of #79, warn me Monday if still open | no reply on 14 by eod tomorrow? remind me then
    revisit ticket 26 in five days in case it stalled | put a tickler on #88 for next week if there's no update
    Dana promised a fix, so buzz me if #53 isn't closed by Friday
    monitor bug 60 and nag me if it's untouched in 48 hours | if crickets on #39 by Wednesday, bump it
    set a follow-up for issue 96, one week | can u check back on 22 tmrw if nothing changed
    unless #48 moves by the 15th, ping me | I need to know on Monday if ticket 71 is still unassigned
    don't let #15 rot, chase it in 4 days | give 82 till Thursday, then comment if it's still dormant
    flag #33 to me should it not budge this week | track bug 55 and prod me Friday if no progress
    in case nobody picks up 69 by noon tomorrow, tell me | morning! hound #24 on Tuesday if it's gone cold
    recheck issue 90 in a fortnight and nudge if stuck | if that ticket gathers dust for a week, remind me
    keep watch over #11 until Friday for signs of stalling | ask for an update on #46 if there's none by Monday`,
};
