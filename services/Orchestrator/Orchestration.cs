using MassTransit;
using MassTransit.Configuration;
using MassTransit.Saga;
using Microsoft.Extensions.DependencyInjection;
using WallPlatform.Hosting;
using WallPlatform.Storage;

namespace WallPlatform.Orchestrator;

internal static class Orchestration
{
    public static Role Role { get; } = new(Queues.Orchestrator, NeedsStore: true, bus =>
    {
        bus.AddSagaStateMachine<RunStateMachine, RunSaga, Definition>().Repository(repository =>
            repository.RegisterSagaRepository<RunSaga, Store, SagaConsumeContextFactory<Store, RunSaga>, RunRepository>());
        bus.AddSingleton<StudyDispatcher>();
        bus.AddConsumer<StudyConsumer>().Endpoint(endpoint => endpoint.Name = Queues.ForStudies(Queues.Orchestrator));
        bus.AddHostedService<Sweeper>();
    });

    private sealed class Definition : SagaDefinition<RunSaga>
    {
        public Definition() => EndpointName = Queues.Orchestrator;

        /// <summary>The outbox holds what a transition sends until the run is saved, and drops it if the save loses a race.</summary>
        protected override void ConfigureSaga(
            IReceiveEndpointConfigurator endpoint,
            ISagaConfigurator<RunSaga> saga,
            IRegistrationContext context)
        {
            endpoint.UseMessageRetry(retry =>
            {
                retry.Handle<RunChangedException>();
                retry.Immediate(10);
            });
            endpoint.UseInMemoryOutbox(context);
        }
    }
}
