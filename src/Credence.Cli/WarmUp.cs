using Credence.Cli.Summary;
using Credence.Cli.Terminal;

namespace Credence.Cli;

/// <summary>
/// Plans a tiny problem on a spare core and throws the plan away. Most of a short run goes on loading types and
/// compiling code, and this does much of that while the main thread still reads the arguments and the files.
/// </summary>
internal static class WarmUp
{
    private const int Stops = 4;
    private const int Steps = 20;
    private const int Width = 80;

    /// <summary>Nothing waits for it, and neither its end nor a fault in it can change the command's result.</summary>
    public static void StartFor(string[] arguments)
    {
        if (Environment.ProcessorCount > 1 && arguments is ["solve" or "sweep" or "compare", ..])
        {
            _ = Task.Factory.StartNew(
                Run, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }
    }

    public static TextBuilder Run()
    {
        Problem problem = new(
            [new Depot("depot", Place.Xy(0, 0))],
            [new VehicleType("van") { Count = Stops, Capacity = 2 }],
            Enumerable.Range(1, Stops).Select(at => new Stop($"{at}", Place.Xy(at, 1)) { Delivery = 1 }));
        CheckedPlan plan = Solver.Solve(problem, new SolveOptions { Iterations = Steps, Threads = 1 });
        TextBuilder text = new(Width, isStyled: false);
        PlanSummary.Write(text, plan, plan.Plan);
        return text;
    }
}
