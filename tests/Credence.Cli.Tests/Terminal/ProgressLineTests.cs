using System.Text;
using Credence.Cli.Terminal;

namespace Credence.Cli.Tests;

public sealed class ProgressLineTests
{
    [Fact]
    public async Task A_terminal_sees_the_best_plan_on_one_line_that_is_wiped_at_the_end()
    {
        using Screen screen = new();
        StandardStream terminal = new(screen) { IsTerminal = true, Width = 60 };
        using (ProgressLine progress = new(terminal, "Starting", default))
        {
            Problem problem = new(
                [new Depot("yard", Place.Xy(0, 0))], [new VehicleType("van")], [new Stop("inn", Place.Xy(3, 4))]);
            Solver.Solve(problem, new SolveOptions { Iterations = 10, Threads = 1 }, progress);
            await screen.SawCost.Task.WaitAsync(RealProcess.Timeout);
        }

        string[] drawings =
            Encoding.UTF8.GetString(screen.ToArray()).Split('\r', StringSplitOptions.RemoveEmptyEntries);
        Assert.Contains(drawings, drawing => drawing.Contains("cost 10.00, 1 route"));
        Assert.All(drawings, drawing => Assert.Matches(@"^\P{Cc}{59}\z", drawing));
        Assert.Equal("", drawings[^1].Trim());
    }

    private sealed class Screen : MemoryStream
    {
        public TaskCompletionSource SawCost { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public override void Write(ReadOnlySpan<byte> buffer)
        {
            base.Write(buffer);
            if (buffer.IndexOf("cost"u8) >= 0)
            {
                SawCost.TrySetResult();
            }
        }
    }
}
