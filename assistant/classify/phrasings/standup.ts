export const standup = {
  standup: `
    it's time for standup | standup's in five, what have I got | what do I tell the team this morning
    my done, doing and blocked | scrum update | talking points for the daily | sum up my yesterday and today
    what do I say at standup | standup | do my standup | write my daily update | yesterday, today, blockers
    what did I do yesterday and what's on today | morning briefing | brief me for the day
    I have scrum in five minutes, what's my update | put together my check-in | generate my standup notes
    my daily summary | what's my update for the team this morning | get me ready for stand up
    prepare my scrum report | I need my standup | draft my async update | kick off my morning
    what should I report in the daily meeting | run my morning check-in | give me the done, doing and blocked
    whip up today's standup | show today's standup | make for me the daily report | standup notes | start my day
    what have I got to tell the team at the huddle | the daily is about to start and I've got nothing
    what did I get done and what's next, for the team | help me with my standup | what's my yesterday and today
    daily check-in notes | my morning rundown
    standup pls | my three bullets for scrum | stnadup | did doing blocked | daily check in blurb
    what I should say in daily meeting | um do my stand up
    scrum starts in two minutes, could you put my update together | y t b | my async check-in
    script for the morning huddle | done, next, stuck for me | I'm up next in standup, help | daily sync notes for me
    my bit for the daily | cheat sheet for standup | morning roll call update | my yesterday and today rundown
    geekbot answers for today | cook up my scrum update`,
  priorities: `
    what deserves my time today | if I only do one thing, what should it be | put my work in order of importance
    what's top of the pile | tell me what to pick up now | where will I have the most impact
    what comes first this week | what should I do next | what's most important today | where should I start
    what are my top priorities | what should I focus on | rank my work | what's the best use of my next hour
    I'm swamped, what comes first | what matters most right now | top three things for me | what do I tackle first
    order my tasks by importance | what's my number one | pick something for me to work on
    which of my things is most pressing | what's highest priority on my plate | where should my energy go this week
    I only have an hour, what should I do | sort out my priorities | my priorities | what is more important to do now
    what's the next best thing to pick up | tell me what to work on | what can wait and what can't
    what's on my plate, in order | help me decide what to do first | focus for today
    too much going on, where do I begin | if I only do one thing today, what is it
    what deserves my time this morning | stack rank my stuff | what's the biggest thing on my plate
    what should be top of my list | what's next for me
    whats first | where do i start today | priorites | biggest bang for my buck today | what do I tackle next
    if I only do one thing, what | which work is most important for me | um what should I be doing
    I only have an hour, could you tell me the best thing to work on | my top 3 | order my plate by importance
    what deserves my morning | pick my next task | best use of my time | what's top of my pile
    which frog do I eat first | sort out what matters most for me | focus for today? | what should I lead with
    my must dos in order | too much on, what comes first`,
  needs_attention: `
    have I dropped any balls | anything about to blow up | what's screaming for me | is something stuck on my side
    what should I be worried about | any fires to put out | what's gone past its deadline | is anything on fire
    what's blocked | anything urgent | what's slipping | what am I dropping | what's waiting on me
    is anything overdue | what's at risk | anything I should worry about | what's falling through the cracks
    show me the trouble spots | who's waiting for me | what's stuck across my projects | any blockers
    what have I neglected | is there anything that needs me | where am I the bottleneck | what's gone off the rails
    anything going wrong | what needs a look | which things are late | fires to put out | what requires action from me
    is everything under control | flag anything concerning | what's behind schedule | am I holding anyone up
    any problems I should know about | what's screaming for attention | what needs chasing
    before I log off, is anything about to blow up | any balls I'm dropping | what's in trouble
    is something waiting on my input | anything I've let slide | what's late or blocked | any alarms in my projects
    what can't be ignored
    any fires | whats stuck | anything slippin | red flags across my projects | what's about to blow up
    what's gone quiet or overdue | is there something urgent what waits for me | um anything I should be worried about
    before I log off, could you check nothing is burning | trouble spots | am I the bottleneck anywhere
    what's festering | loose ends? | what needs a nudge | anything screaming for me | what's stalled out
    where are things jammed | any alarms | what have I been neglecting | skeletons in any of my projects
    what's late or blocked anywhere`,
  what_changed: `
    what's moved since Tuesday | give me the delta since last week
    I've been away three days, what's different in the project | any movement on things today
    what shifted over the weekend | what's happened in [Atlas] lately | developments since the last sprint
    what's new since Friday | what happened this week | what moved yesterday | what got done last week
    any updates since Monday | what's different since I last looked | recent activity in the tracker
    what did the team finish this sprint | summarize the last three days | what progress was made today
    give me a digest of the week | what has happened in [Atlas] lately | changes in the last 24 hours
    what was opened and closed this week | week in review | what did we accomplish this month
    anything new in the project since yesterday | what has been updated recently | what did we get done
    which things changed from last week | roundup of recent changes | what went on in the backlog over the weekend
    show the latest movement | what did I get done this week | delta since Tuesday
    I haven't looked since Tuesday, what moved in the tracker | what did the team close yesterday
    any movement this week | what's been going on with the issues lately | what's happened since the last standup
    latest changes | what's been done since Monday | catch me up on last week's changes
    I was off for a week, what changed | what happened in the project while I was on leave
    whats moved since friday | back from leave, what happened in the project | wat changed | delta since yesterday
    what got closed and opened lately | diff since Monday | what is changed from last week
    um what went on while I was off | I was at a conference, could you show what shifted since Tuesday
    overnight developments | what did the team knock out yesterday | new and finished since the 3rd
    bring me up to speed on the last three days | tracker churn this week | anything different since this morning
    recent comings and goings in the backlog | what progressed over the weekend | updates in the past 48 hours
    what's come in and gone out since Thursday | fill me in on this week's changes | did anything budge today`,
  status_report: `
    my director wants an update on [Atlas], write one | something I can paste into the leadership email
    pull together the Friday update for stakeholders | one-pager on our progress for the steering group
    write the investor update for [Growth] | weekly write-up for management | write an update for leadership
    draft the weekly stakeholder email | I need an exec summary of [Atlas] | prepare a progress report
    put together an update for my boss | weekly report for [Checkout] | give me something to send to the board
    compose a project update | generate the monthly status update | write up where we are for the execs
    make a report for management | stakeholder update | my VP wants an update, write one
    produce a one pager on progress | create a status report for the last two weeks
    sum up the project for the client | I owe the steering group a report | draft a status email
    write the Friday update | prepare for me report about project status | an update I can forward to investors
    leadership summary | do the weekly write-up for [Mobile App]
    the execs are asking where we are, write something up | I have to brief the CEO on [Atlas], draft the update
    something polished on this week's progress for stakeholders | weekly update for my manager | monthly report
    write a progress summary I can email
    exec update pls | need something to send upstairs | staus report for Atlas
    write the Friday note for stakeholders | knock together a leadership summary | weekly writeup on Checkout
    something I can paste to my VP | please make report of progress for management
    um write up how the week went for the execs | steering committee is tomorrow, could you prepare the project update
    client facing progress note | monthly update for sponsors | one pager on progress for the board
    draft my weekly for the director | stakeholder digest | summarise the fortnight for the higher ups
    progress memo on Apollo | whip up an investor style update | report for the bosses
    compose the end of week project email | package our progress for leadership | formal update on Website`,
  list_schedules: `
    show my recurring standups | which automated updates do I get | what do you send me on a timer
    am I signed up for the automatic standup | which days does my standup arrive | what's on autopilot
    show the recurring deliveries | what standing reports are switched on | when does my standup go out
    what time is my standup sent | is my standup scheduled | do I have any automations running
    what recurring jobs are set up | when's the next automatic briefing | what have I got on a timer with you
    which digests am I subscribed to | is the daily update turned on | list scheduled reports
    what do you send me regularly | what days does my standup arrive | show my standup schedule
    am I getting the standup tomorrow | did I set up a daily briefing | what's set to run on its own | my automations
    check the timing of my daily summary | any scheduled sends | at what hour comes my standup
    are there recurring deliveries | when will I get the next standup | what's the cadence of my briefing
    remind me when you send the standup | is anything set to go out automatically | do I still get the morning update
    what's scheduled to be sent to me | which recurring reports do I have | when is the standup due to arrive
    whats on autopilot | scheduels | is the auto standup still on | next automatic standup when | recurring sends pls
    at which hour comes my standup | um do I have a standup scheduled
    nothing came this morning, could you check my standup schedule | which days does the briefing arrive
    my standing reports | standup delivery time | any scheduled digests | what cadence is my standup on
    am I signed up for a daily send | timed jobs for me | when's the next scheduled one due
    what repeats every morning from you | will I get a standup tomorrow | show the standup timetable
    automations I have running`,
  schedule_standup: `
    have the standup waiting for me every morning at 8 | sign me up for a daily standup
    put my standup on autopilot at 9 | I'd like the standup in my inbox each weekday
    shift the daily standup half an hour earlier | every workday at 9:45, send my update
    send my standup at 8 every morning | I want my standup daily at 9:30 | schedule my standup
    set up a daily briefing at 7 | move my standup to 10 | have my standup ready each weekday at 8:45
    deliver the daily update before 9 | change my standup time to 8:15 | subscribe me to a morning summary
    make the standup automatic | give me my standup every day at nine | start sending my standup
    every morning at 8, send me my standup | put my standup on a schedule | push my daily briefing to 9:30
    run my standup on weekdays at 10 | I'd like the standup in my inbox each morning | enable the daily digest
    send standup to me each day 9 o'clock | make my standup arrive earlier, at 7:30 | set the morning briefing for 8
    brief me every weekday at 9 | resume my daily standup
    I keep forgetting to ask, so just send my standup daily at 9 | can the standup land at 8 instead
    get my standup to me by 8:30 on workdays | schedule the daily summary for 9am | set my standup to go out at 10
    make the briefing a daily thing | I'd love my standup waiting at 8 each day | the standup should come at 9
    my briefing needs to be earlier, make it 7 | hit me with my standup every morning
    standup at 9:15 on weekdays from now on | drop my standup in my inbox daily | keep the standup coming at 8:30
    have my standup waiting at 8 every day | bump my daily standup to 9:30
    I want the standup in my inbox before 9 on weekdays | shedule standup 8:45
    hey, start sending my standup each morning at 7 | put my standup on autopilot at 10
    please to send standup all days at 9h | um standup every weekday eight fifteen
    Could you arrange for my standup to arrive Mondays and Thursdays at 9? | hit me with the standup daily at 8
    sign me up for the morning briefing | make the standup recurring, 9am
    I start later now, shift the standup delivery to 10:30 | auto standup at 7:45 pls
    drop my daily update in my inbox at 9 sharp | subscribe me to a weekday standup
    can u push my scheduled standup to 11 | tired of asking, just deliver the standup every morning
    standup should land at 8:20 from now on | get my briefing to me by 6:30 each workday | turn on daily standups
    queue the standup for 9 Monday to Friday | morning! I'd love my standup like clockwork at 8
    pull the standup earlier, 7:30 | serve up my standup with coffee at 8 daily
    set the standup to fire Tuesdays at 10 | keep the standups coming every day at nine | cron my standup for 9:05
    change when my standup arrives to noon | I need a regular standup digest at 8:50 | send standpu evry morning
    line up my daily briefing for 7am | generate the standup on its own each weekday at 9
    retime my automatic standup for 8:10 | wake me with my standup at 7 on workdays`,
  cancel_schedule: `
    enough with the morning standups | kill the recurring standup | take me off the daily update
    quit sending the briefing every day | I'll ask for my standup myself, stop the automatic one
    shut down the scheduled report | turn off the daily standup | stop sending me the standup
    no more morning briefings | cancel my scheduled standup | disable the automatic update | pause the daily digest
    kill the standup schedule | I'm tired of the daily summary, switch it off | remove my standup schedule
    quit sending the morning update | take me off the daily briefing | end the recurring standup
    delete the standup automation | stop the 9am standup messages | opt me out of the standup
    shut off the scheduled report | enough of the daily updates, stop them | deactivate my morning summary
    halt the automatic standups | drop the daily send | I never read the morning standup, turn it off
    you can stop with the daily briefing | cancel the standup emails | stop the scheduled updates
    get rid of the automatic standup | discontinue my daily report | switch the standup schedule off
    don't send the daily update any more | I don't want my standup sent any more | delete my schedule
    remove the 8am schedule | cancel that schedule | the daily standup can stop
    I've had enough of the morning update, turn it off | knock the scheduled standup on the head
    ditch the daily briefing | the automatic standup needs to go | spare me the morning digest from now on
    lose the scheduled report
    kill the daily standup delivery | nuke my standup schedule | unsubscribe me from the briefing
    cancle the auto standup | hey, I never read the daily standup, shut it off | no more standups in my inbox
    please to not send standup every day | um quit the scheduled standup thing
    Would you discontinue my recurring standup? | we're done with the automatic briefing
    take my standup off autopilot | ditch the 9am standup digest | I'll ask when I want it, stop the automatic standup
    opt me out of daily standups | axe the recurring morning update | can u disable standup delivery
    going on leave, halt my scheduled standup | pull the plug on the daily briefing
    get rid of the standup that arrives each morning | the standup schedule can go | scrap the timed standup
    end my standup subscription | morning, cut off the automated standups
    I want the weekday standup messages to stop | bin the standup cron | switch the daily digest off
    don't deliver my standup any longer | knock it off with the daily update | drop the standing standup send
    stpo the scheduled briefing | deactivate my morning standup | it's just noise, lose the auto standup
    cease sending the daily standup | wipe the standup timer`,
};
