export const issueChanges = {
  close_issue: `
    #14 shipped, wrap it up | kill ticket 33 | we're never doing 20, close it out | bug 8 can be closed
    put issue 61 to bed | move #47 to done | get rid of all the ancient tickets | mark 29 fixed | close issue 45
    close out ticket 19 | resolve #8 | mark #23 as done | shut 31 | close it | close that one as not planned
    mark bug 17 resolved | #52 is done, close it out | close the [login] bug | we fixed 14, close the ticket
    won't fix #6 | close #9 as a duplicate of #4 | set issue 12 to closed | finish off ticket 70 | retire issue 3
    get #18 closed | ticket 25 can be closed now | close PM-14 | I want #30 closed | complete issue 11 | close these
    close all the stale issues | that bug is fixed so close it | make closed the issue 16 | wrap up #21
    dismiss ticket 5 as invalid | archive issue 38 | the fix went out, resolve 27 | move ticket 13 to closed
    sign off #44 as complete | close the ticket about [slow exports] | kill off bug 2 | reject #36, we're not doing it
    delete issue 10 | turns out #12 was user error, close it | that's been live for a week, close the ticket
    we can shut 14 now | close #9, can't reproduce | mark it resolved | done with issue 22, close
    get rid of ticket 6 | set #40 to done | drop #3 as won't do | #12 is done and dusted, close it off
    14 can go, it's fixed | we're through with ticket 9, shut it down | issue 22 should be closed | #6 needs closing
    time to close 40 | consider #3 done and close it | ticket 18 wants closing | take #27 off the board, it's finished
    no point keeping 31 open, close it | nobody cares about #5 any more so close it | finalise issue 17
    bury ticket 8 | put #44 out of its misery | call 23 done | tick off issue 19 | knock #2 on the head
    I'd like 36 marked as resolved | let's be done with #11 | close number twelve
    kill #43 | nuke ticket 19, never gonna happen | we're done with #76 | shipped 28 this morning so shut it
    wontfix #55 | clsoe 62 pls | hi! the fix for #14 is live, you can wrap that ticket up | put bug 37 to bed
    #80 can be closed out | bin issue 21, not planned | nobody can reproduce 49, get it closed
    please to make closed the ticket 8 | uh close number sixty seven as completed
    QA signed off on #93, resolve please | I need the [dark mode] ticket closed | axe #35, out of scope
    call issue 58 done | retire all the stale bugs as not planned | tick off ticket 71, it's merged
    11, 12 and 16 all shipped, close those issues | no reason to keep #46 open
    Could you kindly set issue 24 to closed? The customer is happy now. | scrap the [confetti] feature request
    #87 works as intended, shut it down | finish off bug 5, patch went out | decline #69, we aren't building it
    get rid of issue 32, obsolete | close out whatever is left in the beta milestone | 50 is a dupe, close the thing
    consider #97 resolved | time to lay ticket 3 to rest | #78 fixed and verified, mark accordingly
    reject the [fax support] issue as won't do | yo shut 26
    that bug went away with the rewrite so let's close the book on it | reslove #41
    I want #60 off the open list, it's complete | zap issue 84, filed by mistake
    sign off and close the [export] ticket | can u mark bug 17 fixed | product decided against #99, end it
    ticket 53 is sorted, close away | dismiss #22 as invalid | the PR landed, #65 should be closed now
    close 38 with a note that it shipped in 2.1 | drop issue 74, we no longer care
    good afternoon, issue 10 is solved, you may close | mark off #91 as delivered | let's cancel ticket 47
    sweep the wontfix issues closed | done with the [timezone] bug, shut that one | #29 is history, resolve it
    why is 82 still open, close it | complete ticket 36 for me | would love to see #13 closed, the work's finished`,
  update_issue: `
    rename #7 to [Delete old drafts on logout] | rename 31 to [Close the dialog on escape]
    rename #18 to [Reopen the last tab at start] | rename issue 5 to [Assign seats automatically]
    label all the tickets assigned to raj urgent | label every issue assigned to me backlog
    tag all bugs assigned to kim p2 | label all open issues that are assigned to sam review
    label all unassigned tickets needs-owner | label all stale issues cleanup
    the title on #14 is wrong, it should read [Export hangs] | slap a p0 label on 33
    #20 belongs in the [Q4] milestone | strip the stale tag from ticket 8 | flag issue 61 as a regression
    reword the description of 47 | push #29 to the next milestone | relabel bug 11 as enhancement | label #12 as bug
    add the p1 label to issue 45 | tag ticket 19 with design | remove the ui label from #8
    retitle #23 to [Crash on resume] | change the title of issue 31 to [Slow exports] | label it p1
    bump #17 to high priority | make 52 urgent | lower the priority of #14 | move #6 to the [Beta] milestone
    put ticket 9 in milestone [Q3] | edit the description of #70 to say [steps are attached] | tag it frontend
    update issue 18 | take the blocked tag off #25 | #30 should be labelled backend
    call #11 [Fix the footer] instead | reword the title on that issue to [Login fails] | untag 16 as wontfix
    escalate #21 to p0 | set priority low on ticket 5 | slap a bug label on 38
    rewrite the body of #27: [see the new spec] | clear the milestone on #13 | mark that issue as a feature
    put label urgent to the issue 44 | deprioritise #2 | label the [export] bug as regression
    relabel these as tech-debt | fix the title of #36, it should read [Add SSO] | flag #10 as blocked | edit ticket 61
    swap the label on 33 from bug to question | #12 is way more serious than we thought, make it p0
    that title is confusing, change it to [Sync drops photos] | stick the design label on 14
    push #9 out to the next milestone | drop the priority on that one | add needs-info to #22
    give issue 6 the title [Update docs] | that should be low priority | this ticket should be a p1
    #5 needs to be high priority | it should be labelled ui | make this one top priority | #12 deserves a p0 label
    14 needs the bug tag | ticket 9 belongs in the [Beta] milestone | the title on #22 should be [Fix login]
    crank the priority up on 6 | knock #40 down to low | I want 3 tagged as design | lose the stale label on #18
    pull 27 into the [June] milestone | amend the description on 31 | downgrade #5 to minor
    reclassify ticket 17 as a feature | mark 8 as a regression | give #44 a better title: [Cart is emptied]
    peel the p1 label off 23 | shift issue 19 to milestone [v3] | add the words [seen on iOS] to the description of #2
    bump #41 to p0 | slap a regression label on 88 | #17 should really be called [Retry failed payouts]
    park ticket 63 in the [Later] milestone | flip 29 over to in progress
    hi, the title on #54 is misleading, make it [Sync drops edits] | strip the blocked tag off #72
    retitle bug 6 [Crash on cold start] | we won't make it this cycle, push #90 out to [v2.4]
    udpate 35 status to in review | #11 is a feature not a bug, fix the label | pls swap p2 for p1 on issue 48
    I need the description of #26 to read [only affects trial accounts] | drag 77 into the QA column
    ticket 14 belongs in the [Autumn release] milestone | downgrade #58 to low priority | set story points on 39 to 5
    get rid of the stale label on #102 | please to change name of issue 8 in [Wrong VAT on invoice]
    um tag number twenty two as backend | flag #67 as customer-reported | pull #45 out of its milestone
    dev has started on 81 so move it to doing | reword the heading of #19 to [Support SAML]
    all the open bugs need the needs-qa label | escalate the priority of ticket 96 to critical
    rewrite the body of #33: [steps are in the linked video]
    Would you be so kind as to categorise #70 under security? | slot 52 into [Sprint 14] | relabel #4 as docs
    kick #61 back to the todo status | #28 isn't urgent any more, drop that tag
    typo in the title of 13, should be [Receive alerts] | append [also seen on Edge] to the description of #85
    target #37 for the [GA] milestone | stick tech-debt on 20, 21 and 24 | the severity field on #93 should say major
    transition ticket 56 to ready for test | can u edit #2 so its titled [New nav]
    morning! give issue 74 the design label | punt 49 to the [Q4] milestone | I want #66 showing as on hold
    clear the labels from bug 30 | chnage milestone on 15 to [RC1] | deprioritize #83 to p3
    after talking to legal, #57 needs a compliance tag | advance 42 to code review
    make the estimate on ticket 10 three days | shift everything in [Beta] to the [Launch] milestone
    untag mobile from #79 | better name for #25: [Onboarding checklist] | mark issue 64 as a good first issue
    that ticket's status is wrong, put it in progress
    replace the description on 98 with [superseded by the new spec] | #51 goes up to high prio`,
  comment_issue: `
    let the folks on #14 know [the fix is in staging] | chime in on ticket 33 with [we see this too]
    answer the reporter on 20: [thanks, fixed] | put a note on issue 8 that [legal approved it]
    ask for an update in the thread on #61 | write back on 47 saying [cannot reproduce]
    add a comment to #45 saying [we're on it] | reply on issue 19: [can you share logs]
    leave a note on ticket 8 that [QA passed] | post [thanks for the report] on #23 | comment [looks good] on 31
    respond to #17 with [fixed in 2.1] | note on #52: [waiting for design]
    put a comment on that issue saying [needs repro] | say on #14 that [this is planned for May]
    ask on ticket 6 [is this still happening] | drop a comment on bug 9: [same on Android]
    let the reporter of #70 know [a fix is coming] | comment on it: [agreed]
    add a note to issue 18 saying [blocked by legal] | chime in on #25 with [plus one]
    write comment in the issue 30 [please check again] | mention on #11 that [the customer is waiting]
    comment on issue 16 | answer on #21 that [we can't reproduce it] | append a remark to ticket 5: [see the doc]
    update #38 with a comment that [the vendor replied] | comment on the [login] bug: [seen again today]
    tell the thread on #27 [shipping tomorrow] | leave feedback on 13 saying [nice work]
    the reporter is waiting, reply on #12 that [we're looking into it]
    get back to them on 14 with [try clearing the cache] | add to the discussion on #9: [I prefer option B]
    write under ticket 22 [moved to next sprint] | put on #6 that [design signed off] | comment there instead
    add it there as a comment | comment on that one | #12 needs a comment saying [fixed upstream]
    let them know on 14 that [it's scheduled] | pipe up on ticket 9 with [same here] | weigh in on #22: [ship it]
    stick a note on 6 that [legal approved] | put [cannot reproduce] in the comments of #40
    ping the thread on 3 asking [any progress] | record on issue 18 that [the customer churned]
    thank the reporter on #27 | follow up in the comments of 31 with [still broken] | I'd like to comment on #5
    leave word on ticket 17 that [we need a repro]
    drop a line on #42: [rollout starts Monday] | tell the folks on ticket 17 [we need logs]
    chime in on 63 with [same here on Linux] | coment on 28 [merged, thanks] | pls note on #75 that [legal approved]
    get back to the reporter on issue 9: [try clearing the cache]
    I want #51 to have a comment saying [paused until June] | ask on bug 36 [which version is this?]
    hi, just spoke to the client. put [they can wait a week] in the comments of #84
    stick a remark on 20, [needs a repro] | answer #67 with [yes that's expected]
    um on ticket twelve say [we're on it] | please to write in issue 45 the comment [I tested and is ok]
    weigh in on #93: [option B is cheaper] | mention on 58 that [the vendor is late]
    pop an update in the thread of #31: [half done] | bump #79 with a comment [still seeing this]
    Would you kindly let the watchers of issue 14 know [the fix is in staging]?
    jot [see the new mockups] under ticket 26 | leave word on #88 that [I'm away till Tuesday]
    for the record, add to the discussion on 53: [we chose not to migrate] | #7 comment [+1]
    shoot a reply to bug 60, [can you send a screenshot] | say [great work everyone] on issue 39
    log a comment against #96 reading [root cause was DNS] | write back on 22 [sorry for the delay]
    throw my two cents on #48: [too risky for this release] | can u post [dupe of the older one?] on ticket 71
    people keep asking, so state on #15 that [there's no ETA yet] | annotate issue 82 with [affects EU only]
    quick note for #33, [design is final] | point out on bug 55 that [it began after the upgrade]
    I need to respond on 69: [approved, go ahead] | ping the thread on #24 with [any blockers?]
    explain in a comment on ticket 90 that [this is by design] | repyl to #11 [deployed]
    thank the author of issue 46 with the comment [much appreciated]
    my feedback for #78 is [copy feels long], post it there | flag in the comments of 37 that [the numbers look off]
    morning! on that ticket please add [retested, passes] | append a comment to #64, [waiting on security]
    put a heads up on issue 19: [API changes next week] | tack [workaround is to log out] onto #86 as a comment
    follow-up comment for 50: [three more customers hit this] | let the dev on #29 know in a comment [no rush]
    clarify on ticket 73 that [admins are exempt] | send this reply to bug 41: [could not reproduce]
    comment colon [looks fixed] on number eight | #57 needs a note that says [scope was reduced]
    share on the issue 95 thread that [beta users love it] | remark on 13 [nice catch]
    acknowledge #62 with [got it, looking today] | type [moving to next sprint] into the comment box on 34
    could we leave [please add tests] on the search ticket | QA replied by email, relay on #80 that [all cases pass]`,
  assign_issue: `
    #14 is mine | put my name on ticket 33 | get Lee to look after bug 20 | pass 8 along to Dana
    Kim owns #61 now, update the assignee | throw issue 47 to Marco | move ticket 29 from Sam to Jo | I'll pick up 11
    give #45 to Dana | hand ticket 19 over to Raj | put Lena on issue 8 | I'll take #23 | assign it to me
    reassign 31 to Tom | make me the assignee of #17 | have Priya take bug 52 | get Max on #14 | unassign me from #6
    remove Jo from ticket 9 | pass #70 to Kim | Omar should take issue 18 | set the owner of #25 to Eva
    assign the [export] bug to me | throw 30 at Ben | route #11 to Noor | delegate ticket 16 to Sam
    put my name on #21 | let Alex handle issue 5 | move #38 from Dana to Raj | add Lena as an assignee on 27
    assign these to Maria | give to Tom the ticket 13 | claim #44 for me | that one's mine, assign it
    #2 goes to Priya | allocate bug 36 to Kim | take me off that issue | change the assignee on #10 to Jo
    stick Max on ticket 61 | transfer issue 33 to Eva | clear the assignee of #7 | sign me up for #29
    Dana knows that code, give her #12 | can Raj pick up 14 | I'll own that one | make #9 Lena's
    put ticket 22 on Tom's plate | Kim is out, move #6 to Jo | send bug 40 to Max
    get someone else on it, assign to Priya | hand it to me | I'll grab #15 | I'll handle issue 6
    I'll pick up that ticket | I'll do 28 | I'll work on #3 | #12 is one for Dana | 14 should go to Raj
    ticket 9 should be with Lena | I want Tom on #22 | Priya can have issue 6 | leave 40 with me, assign it
    chuck #3 over to Max | punt ticket 18 to Jo | dibs on #27 | make Kim responsible for 31 | put Omar in charge of #5
    task Eva with issue 17 | swap Ben for Noor on #8 | get Sam off ticket 44 | #23 needs an owner, make it Alex
    park 19 with Maria | land that one on Dana | I'd like Raj to own #2 | lob 36 to Lena
    hand the [search] bug to Tom
    #34 should go to Dana | put Yusuf on 58 | throw ticket 12 at Mei | dibs on #77 | loop in Carlos as assignee on #40
    Ingrid is out sick, pass 23 to Ravi | asign 61 to noor | I need Felix owning bug 9 | take me off #85
    hey, can Aisha get issue 47 | toss the [checkout] bug over to Ben | #16 is Olga's now | route ticket 92 to @kenji
    please to give the issue 30 for Mateo | um number fifty goes to Hannah | I'll grab #68 | stick my name on 25
    delegate #73 to Tariq | Zoe volunteered for 19, make it official | swap Leo for Nina on ticket 54
    get #81 off Paul's plate | let Amara handle issue 6 | leave #37 with no owner
    Would you mind allocating bug 44 to Sofia? She knows that code best. | all of Jon's open tickets move to Kim
    sign me up for #95 | have Diego pick up 28 | #63 -> @lucy | park ticket 11 with Omar for now
    Wei is the right person for #70, hand it off | chuck 52 my way | pull Greg off bug 89
    make Fatima responsible for issue 33 | new DRI on #21 is Ivan | can u reasign 46 to bea
    transfer ownership of #98 to Chloe | I want both Raj and Elle on ticket 15
    morning, nobody has #57, give it to Theo | claim issue 79 for me | Anya takes over 42 from today
    drop me as the assignee of #8 | task Hugo with bug 66 | that ticket belongs with Maya, move it to her
    kick #27 over to Sven | put 83 in Nadia's queue | unassign everyone from issue 39
    as agreed in standup, Kofi gets #51 | the unowned bugs can all go to Jess | set assignee 74 pablo
    #18 is mine, put me down | bounce ticket 90 back to Erin | could we get Luca working on #31, assign him
    add Sana as co-owner of 64 | free up Tim from #4 and give it to Ada | entrust issue 56 to Bruno`,
  reopen_issue: `
    #14 has regressed, open it again | ticket 33 was closed by mistake, bring it back
    the fix for 20 didn't work so reopen | resurrect bug 8 | issue 61 needs to be open again | move #47 out of done
    reopen issue 45 | open #19 again | bring back ticket 8 | #23 is happening again, reopen it | unclose 31
    set #17 back to open | that bug is back, reopen | re-open the [login] bug | resurrect issue 52
    14 was closed by mistake, open it again | put #6 back in the open pile | reactivate ticket 9
    mark #70 as not fixed | move issue 18 back to open | reopen it | reopen these | #25 needs reopening
    the fix didn't work, reopen 30 | open again the issue 11 | restore ticket 16 to open | un-resolve #21
    get bug 5 reopened | we closed #38 too early, bring it back | reopen PM-14 | flip 27 back to open
    customer says #12 still happens, open it back up | I closed 14 too soon, reopen | #9 regressed so bring it back
    that shouldn't be closed, reopen it | open ticket 22 back up | switch #6 from closed to open
    #12 has come back to haunt us, reopen | 14 ought to be open again | ticket 9 should be reopened
    I need #22 open again | dig issue 6 back up | we spoke too soon on 40, open it again | un-close that bug
    wake #3 back up | it broke again so put 18 back to open | return ticket 27 to the open state
    resurrect #42 | 17 regressed, open it up again | unclose ticket 63 | closed #28 too early, bring it back
    repoen 75 | hey, customer still sees the [export] bug, revive it | #51 shouldn't be closed
    please to open another time the issue 36 | um reopen number eighty four
    Could you reinstate issue 20? The fix didn't hold. | un-resolve #67 | pull 45 back out of closed
    QA failed #93, it needs to be open again | reactivate bug 58
    we changed our minds on #31, put it back in the open pile | dig up ticket 79 and reopen
    flip #14 from closed to open | the [timezone] issue came back, open it once more | can u re-open 26
    I need #88 alive again | bring bug 53 back from the dead | fix got reverted so 60 goes back to open
    wake #39 back up | not done after all, reopen ticket 96 | restore issue 22 to open
    morning! 48 and 71 both need reopening | the bot closed #15 as stale, open it back
    82 is happening again in prod, reopen | get #33 opened anew | take the closed status off bug 55
    wontfix was wrong on #69, revive | reopen everything we closed yesterday
    give ticket 24 another life, it's still broken | I want that closed issue active again | crack #90 back open`,
  link_issues: `
    #14 and #33 are the same problem, link them | ticket 20 can't start until 8 is done, record that
    note that 61 duplicates 47 | hook #29 up to #11 | make 52 the parent of 53 | set 9 as a blocker for 10
    mark 6 as blocked by 2 | connect #45 and #19 | relate issue 8 to issue 23 | mark #31 as blocking #17
    #52 depends on #14 | make #6 a child of #9 | set #70 as the parent of #18 | tie ticket 25 to ticket 30
    link these two | cross reference 11 with 16 | #21 blocks #5 | add #38 as a subtask of #27
    mark 13 as related to 44 | link it to #2 | put #36 under the epic #10 | add a dependency from #61 to #33
    flag #7 as a duplicate of #29 | make link between issue 15 and 41 | join up #3 and #4 | hook that ticket up to #20
    note that #12 is blocked by #8 | nest 22 under 19 | link the [export] bug to #9
    #12 and #14 are the same area, link them | we can't do #9 until #3 is done, mark it blocked
    make 22 a sub-issue of 6 | attach #40 to #41 as related | show that 5 depends on 8 by linking them
    set #2 as a blocker for #7 | #12 and #14 belong together, link them up
    9 can't start until 22 is finished, record that | 6 should be linked to 40 | #3 is part of #18, make it a child
    pair ticket 27 with 31 | chain #5 to #17 | hang 8 off the epic 44 | point #23 at #19 as related
    I want 2 and 36 connected
    tie #42 to #17 | 63 can't start until 28 lands, record that | #75 is a dupe of #51 | nest 36 under epic 9
    lnik 84 and 20 | hey, #67 and #45 are related, hook them up | make #93 the parent of #58
    please to join issue 31 with issue 79 | um ticket twelve is waiting on ticket fourteen, add the dependency
    Would you cross-reference #26 with #88? | 53 is holding up 60, mark the blocker | #39 should be a subtask of #96
    associate bug 22 with story 48 | same root cause, so relate 71 and 15 | flag #82 as blocking #33
    hang 55 off #69 as a child | wire up a dependency from 24 to 90 | I need #11 pointing at #46 as related
    #78 duplicates #37, link them so | can u chain 64 after 19, it depends on it | put #86 beneath the epic #50
    29 is a prerequisite for 73, set that | pair up tickets 41 and 57 | add a see-also between #95 and #13
    #62 is gated on #34 | morning, 80 is part of 7, make it a sub-issue | draw a link from that bug to #21
    show 43 as dependent on 76 | #19 and #55 are the same bug, mark one duplicate
    there should be a relation between 14 and 37 | conect #80 wiht #49 | roll 93 up under parent 35
    note the blocker: 58 blocks 71 | attach issue 46 to issue 24 as its child
    set #87 as the original and #5 as its duplicate`,
  attach_file: `
    the devs on #14 need [the trace file], attach it | add [screenshot.png] to ticket 33
    throw [the spec PDF] onto issue 20 | include my last upload with bug 8 | get [error.log] onto #61
    attach [the log file] to #45 | put [mockup.png] on issue 19 | upload [the report] to ticket 8
    attach my last upload to that issue | add the file [trace.txt] to bug 23 | pin [the spec] to #31 as an attachment
    attach it to #17 | stick [the screenshot] on ticket 52 | add an attachment to #14
    #6 needs [the recording], attach it | enclose [results.csv] with issue 9 | send [the PDF] to ticket 70 as a file
    put that document on the issue | attach to issue 18 the file [notes.md] | drop [the crash dump] into #25
    attach this file to the [login] bug | clip [the survey] to #30
    engineering wants [the HAR file] on #12, attach it | add what I just uploaded to issue 14
    put the PDF on that ticket | attach [design.png] to the bug | link the file [notes.txt] to #9
    stick [the screenshot] on #42 | clip [crash.log] to ticket 17 | devs need [the HAR file], pin it to bug 63
    atach [spec.pdf] to 28 | hey, #75 is missing [the mockup], add the file | throw [my recording] onto issue 51
    please to annex [invoice.pdf] at ticket 36 | um put that upload on number twenty
    Would you enclose [the contract] with issue 84? | drop [metrics.csv] into #67
    [the wireframes] should be attached to 45 | tack [repro.mp4] onto bug 93
    I want [the PRD] hanging off #58 as an attachment | staple [the retro notes] to ticket 31
    pop the PDF I just sent on #79 | can u upload [error.png] onto 14 | link the file [budget.xlsx] from issue 26
    as evidence, add [the console dump] to #88 | slap [diagram.svg] on 53
    get [the test plan] attached over on ticket 60 | #39 needs [the survey results] file on it
    chuck that doc on bug 96 | share the file [flow.pdf] on issue 22 | morning, append [logs.zip] to #48
    bundle [the brief] with ticket 71 | post [before.png] as an attachment on 15
    QA asked for [the trace], so attach it on #82 | file [the signed order] under issue 33 as an attachment
    attachment for #55: [notes.txt] | send my last upload to ticket 69 | load [export.json] onto bug 24
    hook the [pricing] spreadsheet to #90 | uplaod [demo.gif] to issue 11 | give #46 a copy of [the design doc]
    make [roadmap.pdf] an attachment of 78`,
};
