using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace CodeRules;

/// <summary>CodeRules in a dependency injection container.</summary>
public static class ServiceCollectionExtensions
{
    /// <summary>Registers one <see cref="Engine"/> for the container. Each call adds to it, as does any registered <see cref="Plugin"/>.</summary>
    public static IServiceCollection AddCodeRules(this IServiceCollection services, Action<EngineBuilder>? configure = null)
    {
        services.AddSingleton(new Configuration(configure));
        services.TryAddSingleton(provider =>
        {
            var builder = new EngineBuilder();
            foreach (var plugin in provider.GetServices<Plugin>())
            {
                builder.Add(plugin);
            }

            foreach (var configuration in provider.GetServices<Configuration>())
            {
                configuration.Apply?.Invoke(builder);
            }

            return builder.Build();
        });
        return services;
    }

    private sealed record Configuration(Action<EngineBuilder>? Apply);
}
