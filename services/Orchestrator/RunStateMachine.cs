using MassTransit;
using WallPlatform.Contracts;

namespace WallPlatform.Orchestrator;

/// <summary>
/// The design run. Every transition saves the run and only then sends what the new state owes; if that is lost, the run's deadline
/// passes and it is sent again. Late, repeated and unknown messages change nothing.
/// </summary>
internal sealed class RunStateMachine : MassTransitStateMachine<RunSaga>
{
    public RunStateMachine()
    {
        InstanceState(saga => saga.CurrentState);
        OnUnhandledEvent(unhandled => unhandled.Ignore());
        Correlate(() => Started);
        Correlate(() => SectionsAnalysed);
        Correlate(() => ShearDesigned);
        Correlate(() => BoundariesDetailed);
        Correlate(() => BatchStepTaken);
        Correlate(() => ReportsRendered);
        Correlate(() => Announced);
        Correlate(() => StepFailed);
        Correlate(() => Overdue);

        During(Accepted, Advance(When(Started)), Advance(StillOverdue()));
        Calculating(AnalysingSections, Step.SectionAnalysis, SectionsAnalysed);
        Calculating(DesigningShear, Step.ShearDesign, ShearDesigned);
        Calculating(DetailingBoundaries, Step.BoundaryDetailing, BoundariesDetailed);
        During(
            RenderingReports,
            When(ReportsRendered, IsCurrent)
                .Then(reply => reply.Saga.Finish(reply.Message))
                .TransitionTo(Completed)
                .ThenAsync(SendOwed),
            FailOn(Step.ReportRendering));

        During(
            [AnalysingSections, DesigningShear, DetailingBoundaries, RenderingReports],
            StillOverdue()
                .IfElse(
                    overdue => overdue.Saga.HasAttemptsLeft,
                    SendAgain,
                    spent =>
                        spent
                            .Then(overdue =>
                                overdue.Saga.Fail(
                                    $"No worker answered {overdue.Saga.Run.Attempt} commands while the run was {overdue.Saga.CurrentState}."
                                ))
                            .TransitionTo(Failed)));

        // The results are safe by now, so the announcement is repeated for as long as it takes.
        During(
            Completed,
            When(Announced, announced => announced.Saga.Run.Deadline is not null).Then(announced => announced.Saga.Close()),
            SendAgain(StillOverdue()));
    }

    // MassTransit's base constructor fills these in.
    public State Accepted { get; private set; } = null!;

    public State AnalysingSections { get; private set; } = null!;

    public State DesigningShear { get; private set; } = null!;

    public State DetailingBoundaries { get; private set; } = null!;

    public State RenderingReports { get; private set; } = null!;

    public State Completed { get; private set; } = null!;

    public State Failed { get; private set; } = null!;

    public State Cancelled { get; private set; } = null!;

    public Event<RunAccepted> Started { get; private set; } = null!;

    public Event<SectionsAnalysed> SectionsAnalysed { get; private set; } = null!;

    public Event<ShearDesigned> ShearDesigned { get; private set; } = null!;

    public Event<BoundariesDetailed> BoundariesDetailed { get; private set; } = null!;

    public Event<BatchStepTaken> BatchStepTaken { get; private set; } = null!;

    public Event<ReportsRendered> ReportsRendered { get; private set; } = null!;

    public Event<WallsDesigned> Announced { get; private set; } = null!;

    public Event<StepFailed> StepFailed { get; private set; } = null!;

    public Event<RunOverdue> Overdue { get; private set; } = null!;

    private static bool IsCurrent<T>(BehaviorContext<RunSaga, T> reply)
        where T : StepMessage => reply.Message.Revision == reply.Saga.Run.Status.Revision;

    private static Task SendOwed<T>(BehaviorContext<RunSaga, T> context)
        where T : class => context.Publish((object)context.Saga.Owed());

    private static EventActivityBinder<RunSaga, RunOverdue> SendAgain(EventActivityBinder<RunSaga, RunOverdue> overdue) =>
        overdue.Then(context => context.Saga.TryAgain()).ThenAsync(SendOwed);

    private void Correlate<T>(System.Linq.Expressions.Expression<Func<Event<T>>> message)
        where T : RunMessage => Event(message, correlation =>
        {
            correlation.CorrelateById(context => context.Message.RunId);
            correlation.OnMissingInstance(missing => missing.Discard());
        });

    private EventActivityBinder<RunSaga, RunOverdue> StillOverdue() =>
        When(Overdue, overdue => overdue.Message.Version == overdue.Saga.Run.Version && overdue.Saga.Run.Deadline is not null);

    private void Calculating<T>(State state, Step step, Event<T> reply)
        where T : WallsMessage =>
        During(
            state,
            Advance(When(reply, IsCurrent).Then(context => context.Saga.Take(context.Message))),
            Advance(
                When(BatchStepTaken, context => context.Message.Step == step && IsCurrent(context))
                    .Then(context => context.Saga.Take(context.Message))),
            FailOn(step));

    /// <summary>Goes wherever the engine says that the walls go next. From detailing back to section analysis is the revise loop.</summary>
    private EventActivityBinder<RunSaga, T> Advance<T>(EventActivityBinder<RunSaga, T> message)
        where T : class => message
            .ThenAsync(context => context.TransitionToState(context.Saga.NextStep switch
            {
                Step.SectionAnalysis => AnalysingSections,
                Step.ShearDesign => DesigningShear,
                Step.BoundaryDetailing => DetailingBoundaries,
                _ => RenderingReports,
            }))
            .ThenAsync(SendOwed);

    private EventActivityBinder<RunSaga, StepFailed> FailOn(Step step) =>
        When(StepFailed, failed => failed.Message.Step == step && IsCurrent(failed))
            .Then(failed => failed.Saga.Fail($"{step} failed: {failed.Message.Reason}"))
            .TransitionTo(Failed);
}
