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
    I'd like 36 marked as resolved | let's be done with #11 | close number twelve`,
  update_issue: `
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
    peel the p1 label off 23 | shift issue 19 to milestone [v3] | add the words [seen on iOS] to the description of #2`,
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
    leave word on ticket 17 that [we need a repro]`,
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
    hand the [search] bug to Tom`,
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
    wake #3 back up | it broke again so put 18 back to open | return ticket 27 to the open state`,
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
    I want 2 and 36 connected`,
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
    put the PDF on that ticket | attach [design.png] to the bug | link the file [notes.txt] to #9`,
};
