using Credence.Formats;

namespace Credence.Planning;

/// <summary>Drives any plan on many days. A .json output gets the figures, and any other the plan.</summary>
internal sealed record SimulateJob : Job<Simulation>
{
    public required PlanInput Plan { get; init; }

    public SimulationOptions Simulation { get; init; } = new();

    protected override IEnumerable<InputSource> Sources => [.. Problem.Sources, Plan.Source];

    protected override JobResult<Simulation> Run(Pipeline pipeline)
    {
        Problem problem = pipeline.ReadForPlanning();
        Plan given = Plan.Read(problem);
        Simulation simulation = Simulate(Checker.Check(pipeline.AddRoads(problem), given));
        return new(simulation, Output.WriteAll(Write), WriteJson);

        void WriteJson(Stream stream) => RiskFile.Write(simulation, stream);

        void Write(OutputTarget target)
        {
            if (target.HasExtension(".json"))
            {
                target.Write(WriteJson);
            }
            else
            {
                pipeline.WritePlan(simulation.Plan, new WriteOptions { Simulation = simulation }, target);
            }
        }
    }

    private Simulation Simulate(CheckedPlan plan)
    {
        try
        {
            return Simulator.Simulate(plan, Simulation);
        }
        catch (InputException refusal)
        {
            throw new InputException($"{Plan.Source.Name}, {refusal.Place}", refusal.Reason, refusal);
        }
    }
}
