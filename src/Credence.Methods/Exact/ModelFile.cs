using Credence.Formats;
using Credence.Methods.Mip;

namespace Credence.Methods.Exact;

/// <summary>Writes a problem's model for another solver, with the parts of the objective weighed into one.</summary>
internal static class ModelFile
{
    public static void Write(Problem problem, string path)
    {
        bool asLp = OutputFile.ExtensionOf(path, "a model", ".lp", ".mps") == ".lp";
        ModelSize.RequireAtMost(ModelSize.MostLegsToExport, problem, "export");
        if (problem.Stops.Count == 0)
        {
            throw new InputException("stops", "there are none, and so there is no model to export; give at least one.");
        }

        OutputFile.Write(path, stream =>
        {
            RoutingModel model = new(problem);
            (Sum objective, string[] notes) = Weighed(model);
            using StreamWriter writer = new(stream, leaveOpen: true) { NewLine = "\n" };
            IEnumerable<string> lines = asLp
                ? LpFormat.Lines(model.Linear, objective, notes)
                : MpsFormat.Lines(model.Linear, objective, notes);
            foreach (string line in lines)
            {
                writer.WriteLine(line);
            }
        });
    }

    /// <summary>One unit of each part outweighs all that the later parts can come to.</summary>
    private static (Sum Objective, string[] Notes) Weighed(RoutingModel model)
    {
        double aboveAnyCost = Math.Floor(model.CostCeiling) + 1;
        double route = model.Problem.Objective == Objective.Vehicles ? aboveAnyCost : 0;
        double leftOut = aboveAnyCost + (route * model.Problem.Stops.Count);
        string[] notes =
        [
            $"A Credence routing model at credibility {Wording.Exact(model.Problem.Credibility)}.",
            $"objective = cost + {Wording.Exact(route)} * routes + {Wording.Exact(leftOut)} * required stops left out",
            "Solve it with a relative gap of 0, or these weights will hide differences in cost.",
        ];
        return ((model.Cost + (route * model.Routes) + (leftOut * model.LeftOut)).Merged(), notes);
    }
}
