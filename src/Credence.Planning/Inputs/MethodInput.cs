using Credence.Formats;
using Credence.Methods;

namespace Credence.Planning;

/// <summary>Which method searches, with which settings, and from which plan.</summary>
internal sealed record MethodInput
{
    /// <summary>One of <see cref="MethodCatalog.Names"/>; null for the default.</summary>
    public string? Name { get; init; }

    /// <summary>Options of a published method, each as "name=value".</summary>
    public IReadOnlyList<string> Settings { get; init; } = [];

    public InputSource? InitialPlan { get; init; }

    /// <exception cref="InputException">The method, one of its options or the initial plan cannot be used.</exception>
    public SolveOptions ApplyTo(SolveOptions options, Problem problem) => options with
    {
        Method = MethodCatalog.Create(Name ?? "default", Settings),
        Initial = InitialPlan is null ? null : PlanFile.Read(InitialPlan, problem),
    };
}
