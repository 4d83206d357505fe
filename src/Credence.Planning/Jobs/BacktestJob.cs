using Credence.Formats;

namespace Credence.Planning;

/// <summary>
/// Tests service levels on past days. A .json output gets the figures, and a report the last day's plan with them.
/// </summary>
internal sealed record BacktestJob : Job<Backtest>
{
    public BacktestOptions Backtest { get; init; } = new();

    protected override JobResult<Backtest> Run(Pipeline pipeline)
    {
        (Problem problem, History history) = pipeline.ReadForBacktest();
        Backtest backtest = RunBacktest(pipeline.AddRoads(problem), history, pipeline.Context);
        return new(backtest, Output.WriteAll(Write), WriteJson);

        void WriteJson(Stream stream) => RiskFile.Write(backtest, stream);

        void Write(OutputTarget target)
        {
            if (target.HasExtension(".json"))
            {
                target.Write(WriteJson);
                return;
            }

            CheckedPlan last = backtest.Levels[^1].Plans[^1];
            pipeline.WritePlan(
                last, new WriteOptions { Backtest = backtest, Simulation = QuickSimulation.Of(last, new()) }, target);
        }
    }

    private Backtest RunBacktest(Problem problem, History history, JobContext context)
    {
        using IStageProgress? progress = context.Observer.BeginStage("Planning past days");
        return Backtester.Run(problem, history, Backtest, progress, context.Interrupt);
    }
}
