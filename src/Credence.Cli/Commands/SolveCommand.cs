using System.CommandLine;
using Credence.Cli.Flags;
using Credence.Cli.Summary;
using Credence.Cli.Terminal;

namespace Credence.Cli.Commands;

/// <summary><c>credence solve</c>: finds a plan.</summary>
internal sealed class SolveCommand : ProblemCommand
{
    private readonly SearchFlags searchFlags = new();
    private readonly MethodFlags methodFlags = new();
    private readonly ObjectiveFlags objectiveFlags = new();
    private readonly PoolingFlags poolingFlags = new();

    private readonly Option<double?> changeCost = Flag.Number(
        "--change-cost",
        "cost",
        "The price of each stop that gets another vehicle than in the initial plan",
        cost => cost >= 0 && cost <= Limits.Number,
        "give 0 or more, in the plan's own units of cost");

    private readonly Option<string> exportModel = new("--export-model")
    {
        HelpName = "file",
        Description = "First write the exact method's model to an .lp or .mps file",
    };

    public SolveCommand()
        : base("solve", "Plan routes. Ctrl+C ends the search and keeps the best plan so far", OutputFlags.ForPlan)
    {
        AddFlags(searchFlags, methodFlags, objectiveFlags, poolingFlags);
        Add(changeCost);
        Add(exportModel);
    }

    public override IReadOnlyList<Example> Examples =>
    [
        new("Plan, and save the plan", "solve orders.json -o plan.json"),
        new("Plan on real roads", "solve orders.json --map region.osm.pbf -o routes.xlsx"),
        new("Plan more safely, and search for half a minute", "solve orders.json --credibility 0.95 --time 30"),
        new("Make each route and window hold on 95% of days", "solve orders.json --service-level 0.95"),
        new("Do so on what past days show", "solve orders.json --history records.csv --service-level 0.95"),
        new("Mend an earlier plan after the orders have changed", "solve orders.json --initial plan.json -o new.json"),
        new("The same, but move a stop only to save 5", "solve orders.json --initial plan.json --change-cost 5"),
        new("Get the same plan every time", "solve orders.json --iterations 5000 --seed 7 --threads 2 --json"),
        new("Prove a small plan best", "solve orders.json --method exact"),
        new("Solve a benchmark file", "solve R101.txt --objective vehicles --round dimacs -o R101.sol"),
    ];

    protected override ExitCode RunJob(ParseResult parsed, ProcessContext process)
    {
        JobContext context = InterruptibleContext(process);
        SolveJob job = new()
        {
            Problem = ReadProblem(parsed) with { Overrides = objectiveFlags.Read(parsed) },
            Roads = ReadRoads(parsed),
            Output = ReadOutput(parsed),
            Search = poolingFlags.Apply(parsed, searchFlags.Read(parsed)) with
            {
                ChangeCost = parsed.GetValue(changeCost) ?? 0,
            },
            Method = methodFlags.Read(parsed),
            ModelPath = parsed.GetValue(exportModel),
        };
        if (job.Search.ChangeCost > 0 && job.Method.InitialPlan is null)
        {
            throw new InputException(
                changeCost.Name, "it prices changes to an earlier plan; name that with --initial.");
        }

        JobResult<SolvedPlan> result = job.Run(context);
        return ResultPrinter.Print(result, job.Output, process, (text, solved) =>
        {
            PlanSummary.Write(text, solved.Plan, solved.Plan.Plan, result.UnplacedOrders);
            text.LastLine = solved.Simulation is { } days ? RiskLine.Of(days, job.Search.ServiceLevel) : null;
        });
    }
}
