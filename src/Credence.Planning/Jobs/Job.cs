using Credence.Formats;

namespace Credence.Planning;

/// <summary>A request that begins with a problem: all that a front end must gather to have it carried out.</summary>
/// <typeparam name="T">What it finds.</typeparam>
internal abstract record Job<T>
{
    public required ProblemInput Problem { get; init; }

    public RoadOptions Roads { get; init; } = new();

    public OutputOptions Output { get; init; } = new();

    /// <summary>The inputs that no output may replace.</summary>
    protected virtual IEnumerable<InputSource> Sources => Problem.Sources;

    /// <summary>Reads the inputs, does the work and writes the outputs. It blocks until all is done.</summary>
    /// <exception cref="InputException">An input, an option or an output cannot be used.</exception>
    /// <exception cref="IOException">The road server failed.</exception>
    public JobResult<T> Run(JobContext context)
    {
        OverwriteGuard.Require(Output, Sources);
        using RoadService roads = new(Roads, context);
        Pipeline pipeline = new(Problem, roads, Output, context);
        JobResult<T> result = Run(pipeline) with { Warnings = pipeline.Warnings, Overrun = pipeline.DescribeOverrun() };
        return result with { IsPlanInfeasible = result.IsPlanInfeasible || result.UnplacedOrders > 0 };
    }

    protected abstract JobResult<T> Run(Pipeline pipeline);
}
