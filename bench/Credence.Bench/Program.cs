using System.CommandLine;
using Credence;
using Credence.Bench.Calibration;
using Credence.Bench.Exact;
using Credence.Bench.Gaps;
using Credence.Bench.Maps;
using Credence.Bench.Papers;
using Credence.Bench.Peers;
using Credence.Bench.Pooling;
using Credence.Bench.Scale;
using Credence.Bench.Shapes;
using Credence.Bench.Simulations;
using Credence.Bench.Speed;

RootCommand root = new("Measures Credence. Every plan is checked before it counts.");
root.Subcommands.Add(GapsCommand.Create());
root.Subcommands.Add(PeersCommand.Create());
root.Subcommands.Add(ShapesCommand.Create());
root.Subcommands.Add(ScaleCommand.Create());
root.Subcommands.Add(FootprintCommand.Create());
root.Subcommands.Add(SpeedCommand.Create());
root.Subcommands.Add(ExactCommand.Create());
root.Subcommands.Add(PoolingCommand.ForLoads());
root.Subcommands.Add(PoolingCommand.ForWindows());
root.Subcommands.Add(TradeOffCommand.Create());
root.Subcommands.Add(CalibrationCommand.Create());
root.Subcommands.Add(SimulationCommand.Create());
root.Subcommands.Add(MapsCommand.Create());
root.Subcommands.Add(SaffarianCommand.Create());
root.Subcommands.Add(ChenWangCommand.Create());
root.Subcommands.Add(YalcinCommand.Create());
root.Subcommands.Add(NadizadehCommand.Create());
root.Subcommands.Add(MirabiCommand.Create());

try
{
    return root.Parse(args).Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
}
catch (InputException error)
{
    Console.Error.WriteLine(error.Message);
    return 2;
}
